import { define } from '../browser/define.js'
import { SelectPanelElement } from '../components/select-panel/element.js'
import type { SelectPanelEventMap } from '../components/select-panel/events.js'

export type { SelectedItem } from '../components/select-panel/element.js'
export type { CloseReason, ItemActivation, SelectPanelEventMap } from '../components/select-panel/events.js'
export type { FilterFunction } from '../components/select-panel/matching.js'
export { SelectPanelElement }

declare global {
  interface HTMLElementTagNameMap {
    'select-panel': SelectPanelElement
  }
  // They bubble, so any element and the document can hear them.
  interface GlobalEventHandlersEventMap extends SelectPanelEventMap {}
}

define('select-panel', SelectPanelElement)
