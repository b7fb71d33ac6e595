import './select-panel.js'
import { define } from '../browser/define.js'
import { IconPickerElement } from '../components/icon-picker/element.js'

define('icon-picker', IconPickerElement)

export { IconPickerElement }

declare global {
  interface HTMLElementTagNameMap {
    'icon-picker': IconPickerElement
  }
}
