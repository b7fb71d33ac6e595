import { define } from '../browser/define.js'
import { LoaderElement } from '../components/loader/element.js'

define('wn-loader', LoaderElement)

export { LoaderElement }

declare global {
  interface HTMLElementTagNameMap {
    'wn-loader': LoaderElement
  }
}
