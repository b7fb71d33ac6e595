import { define } from '../browser/define.js'
import { ListFilterElement } from '../components/list-filter/element.js'

define('list-filter', ListFilterElement)

export { ListFilterElement }

declare global {
  interface HTMLElementTagNameMap {
    'list-filter': ListFilterElement
  }
}
