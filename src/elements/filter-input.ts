import { define } from '../browser/define.js'
import { FilterInputElement } from '../components/filter-input/element.js'

define('filter-input', FilterInputElement)

export { FilterInputElement }

declare global {
  interface HTMLElementTagNameMap {
    'filter-input': FilterInputElement
  }
  interface GlobalEventHandlersEventMap {
    'filter-input:change': CustomEvent<{ value: string }>
  }
}
