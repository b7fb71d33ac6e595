import { define } from '../browser/define.js'
import { HotkeyElement } from '../components/button/hotkey-element.js'

define('wn-hotkey', HotkeyElement)

export { HotkeyElement }

declare global {
  interface HTMLElementTagNameMap {
    'wn-hotkey': HotkeyElement
  }
}
