import { define } from '../browser/define.js'
import { SvgIconElement } from '../components/octicon/element.js'

define('svg-icon', SvgIconElement)

export { SvgIconElement }

declare global {
  interface HTMLElementTagNameMap {
    'svg-icon': SvgIconElement
  }
}
