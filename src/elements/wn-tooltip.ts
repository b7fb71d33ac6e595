import { define } from '../browser/define.js'
import { TooltipElement } from '../components/tooltip/element.js'

define('wn-tooltip', TooltipElement)

export { TooltipElement }

declare global {
  interface HTMLElementTagNameMap {
    'wn-tooltip': TooltipElement
  }
}
