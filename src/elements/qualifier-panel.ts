import { define } from '../browser/define.js'
import { QualifierPanelElement } from '../components/qualifier-panel/element.js'

define('qualifier-panel', QualifierPanelElement)

export { QualifierPanelElement }

declare global {
  interface HTMLElementTagNameMap {
    'qualifier-panel': QualifierPanelElement
  }
}
