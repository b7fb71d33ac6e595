import type { Speech } from '../../browser/announcer.js'
import type { SelectPanelElement } from './element.js'
import type { SelectPanelEventMap } from './events.js'
import type { Parts } from './parts.js'
import type { Selection } from './selection.js'

/** The strings that the browser fills in. They arrive in the panel's `data-messages`. */
export type BrowserMessage = 'results' | 'resultsOf' | 'count' | 'checked' | 'unchecked' | 'create'

/** What the parts of a connected panel share. */
export interface Wiring {
  host: SelectPanelElement
  parts: Parts
  selection: Selection
  /** Aborts when the panel leaves the page, or is rendered again. */
  signal: AbortSignal
  /** Shows the selection in the form's fields, on the button and in the rows. */
  sync(): void
  /** Speaks, if the panel is open. */
  say(text: Speech): void
  text(message: BrowserMessage, values: Record<string, string | number>): string
  /** Fires a bubbling event. Returns false if a listener cancelled it. */
  emit<Type extends keyof SelectPanelEventMap>(
    type: Type,
    detail: SelectPanelEventMap[Type]['detail'],
    cancelable?: boolean,
  ): boolean
  /** Listens, while connected, for events from the panel's own parts. */
  on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type], target: HTMLElement) => void,
    capture?: boolean,
  ): void
}
