import { define } from '../browser/define.js'
import { DialogElement } from '../components/dialog/element.js'

define('wn-dialog', DialogElement)

export { DialogElement }

declare global {
  interface HTMLElementTagNameMap {
    'wn-dialog': DialogElement
  }
}
