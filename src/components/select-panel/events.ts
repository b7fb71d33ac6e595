import type { SelectPanelElement } from './element.js'

/** Why a panel closed. `close` is the × button, `select` a pick or Clear, and `api` a script. */
export type CloseReason = 'escape' | 'close' | 'outside' | 'save' | 'cancel' | 'select' | 'api'

export interface ItemActivation {
  item: HTMLElement
  /** Whether the activation leaves the row ticked. */
  checked: boolean
  value: string
}

export interface SelectPanelEventMap {
  beforeItemActivated: CustomEvent<ItemActivation>
  itemActivated: CustomEvent<ItemActivation>
  'dialog:open': CustomEvent<{ dialog: HTMLDialogElement }>
  panelClosed: CustomEvent<{ panel: SelectPanelElement; reason: CloseReason }>
  unauthorized: CustomEvent<{ retry: () => void }>
}
