import { define } from '../browser/define.js'
import { ToastsElement } from '../components/toast/element.js'

define('wn-toasts', ToastsElement)

export { ToastsElement }

declare global {
  interface HTMLElementTagNameMap {
    'wn-toasts': ToastsElement
  }
}
