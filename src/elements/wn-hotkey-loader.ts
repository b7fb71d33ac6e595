import { define } from '../browser/define.js'
import { HotkeyLoaderElement } from '../components/button/hotkey-loader.js'

define('wn-hotkey-loader', HotkeyLoaderElement)

export { HotkeyLoaderElement }

declare global {
  interface HTMLElementTagNameMap {
    'wn-hotkey-loader': HotkeyLoaderElement
  }
}
