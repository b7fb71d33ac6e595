import { define } from '../browser/define.js'
import { FindBarElement } from '../components/find-bar/element.js'

// Without the API the bar stays hidden, and Ctrl+F stays the browser's.
if (globalThis.Highlight) define('find-bar', FindBarElement)

export { FindBarElement }

declare global {
  interface HTMLElementTagNameMap {
    'find-bar': FindBarElement
  }
}
