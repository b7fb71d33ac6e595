import { BaseElement } from '../../browser/define.js'
import { labelOf, rowValue } from '../../browser/rows.js'
import { type Connection, connect } from './connect.js'
import type { Place } from './list.js'
import type { FilterFunction } from './matching.js'
import { isDisabled, type Row } from './row.js'
import { Selection } from './selection.js'

export interface SelectedItem {
  label: string
  value: string
  inputName: string | undefined
}

const elementsOf = (rows: Row[] = []): HTMLElement[] => rows.map(({ element }) => element)

/**
 * `<select-panel>` enhances what `<SelectPanel>` renders. As with native controls, scripts that change the selection
 * fire no events.
 *
 * @fires change - The person changed the selection. `saveOn` says when.
 * @fires beforeItemActivated - A row is about to be activated: `{ item, checked, value }`. Cancelable.
 * @fires itemActivated - A row was activated: `{ item, checked, value }`.
 * @fires dialog:open - The panel opened: `{ dialog }`.
 * @fires panelClosed - The panel closed: `{ panel, reason }`. The reason is `escape`, `close`, `outside`, `save`, `cancel`, `select` or `api`.
 * @fires unauthorized - A load was answered 401: `{ retry }`. Cancel it, renew the login and call `retry()`.
 */
export class SelectPanelElement extends BaseElement {
  static formAssociated = true
  static observedAttributes = ['src', 'required', 'data-ready']

  /** Replaces the matching of a local or eventually-local list. */
  declare filterFn: FilterFunction | undefined
  #internals = this.attachInternals()
  #selection = new Selection()
  #connection: Connection | undefined

  /** Whether the panel is open. */
  get open(): boolean {
    return !!this.#connection?.dialog.isOpen
  }

  /** The picked values, in the order picked. */
  get values(): string[] {
    return [...this.#selection.picks.keys()]
  }

  set values(values: readonly string[]) {
    const selection = this.#selection
    const labels = new Map([
      ...this.#rows.map(({ value, node }) => [value, labelOf(node)] as const),
      ...selection.picks,
    ])
    for (const value of this.values) selection.set(value, '', false)
    for (const value of values) selection.set(value, labels.get(value) ?? value, true)
    this.#sync()
  }

  /** The picked values with their labels, whether or not their rows are in the list. */
  get selectedItems(): SelectedItem[] {
    return [...this.#selection.picks].map(([value, label]) => ({ label, value, inputName: this.dataset.name }))
  }

  /** Every row that the panel has. */
  get items(): HTMLElement[] {
    return elementsOf(this.#rows)
  }

  /** The rows that match the filter, in the list's order. Those far down enter the listbox as it scrolls. */
  get visibleItems(): HTMLElement[] {
    return this.open ? elementsOf(this.#connection?.list.window.matches) : this.items
  }

  /** The fragment route. Setting it drops the old rows and keeps the selection. */
  get src(): string {
    return this.getAttribute('src') ?? ''
  }

  set src(src: string) {
    this.setAttribute('src', src)
  }

  /** A disabled panel does not open and submits nothing. */
  get disabled(): boolean {
    return this.hasAttribute('disabled')
  }

  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', disabled)
  }

  /** Whether the form needs a pick. */
  get required(): boolean {
    return this.hasAttribute('required')
  }

  set required(required: boolean) {
    this.toggleAttribute('required', required)
  }

  /** Opens the panel. */
  show(): void {
    this.#connection?.dialog.open()
  }

  /** Closes the panel. */
  hide(): void {
    this.#connection?.dialog.close('api')
  }

  /** The row of the item with this `id`. */
  getItemById(id: string): HTMLElement | null {
    return this.#rows.find(({ node }) => node.dataset.itemId === id)?.element ?? null
  }

  /** Ticks a row, if `max` leaves room. */
  checkItem(item: HTMLElement | null): void {
    this.#set(item, true)
  }

  /** Unticks a row. */
  uncheckItem(item: HTMLElement | null): void {
    this.#set(item, false)
  }

  /** Lets the person activate a row. */
  enableItem(item: HTMLElement | null): void {
    if (item) item.ariaDisabled = null
  }

  /** Keeps the person from activating a row. */
  disableItem(item: HTMLElement | null): void {
    if (item) item.ariaDisabled = 'true'
  }

  /** Whether a row's value is picked. */
  isItemChecked(item: HTMLElement | null): boolean {
    return !!item && this.#selection.picks.has(rowValue(item))
  }

  /** Whether a row is disabled. */
  isItemDisabled(item: HTMLElement | null): boolean {
    return !!item && isDisabled(item)
  }

  /** Whether the filter leaves a row out. */
  isItemHidden(item: HTMLElement | null): boolean {
    return !!item && !this.visibleItems.includes(item)
  }

  connectedCallback(): void {
    // A script that runs early meets the element before the parser has reached its children.
    if (document.readyState !== 'loading') this.#connect()
    else document.addEventListener('DOMContentLoaded', () => this.#connect(), { once: true })
  }

  disconnectedCallback(): void {
    this.hide()
    this.#connection?.disconnect()
  }

  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const list = this.#connection?.list
    if (!list || old === value) return
    if (name === 'required') this.#sync()
    else if (name === 'src') {
      list.results.forget()
      if (this.open) list.open()
    } else if (value === null) {
      // A morph, or htmx as it settles a swap, is putting the server's attributes in place of ours.
      const place = list.leave()
      queueMicrotask(() => this.#connect(this.open ? place : undefined))
    }
  }

  formResetCallback(): void {
    this.#selection.replace(this.#selection.presets)
    this.#connection?.parts.toggle('required', false)
    this.#sync()
  }

  formDisabledCallback(disabled: boolean): void {
    if (disabled) this.hide()
    this.#sync()
  }

  formStateRestoreCallback(state: string): void {
    // Chromium calls this in the middle of the first `sync`, which would go on with the old picks.
    queueMicrotask(() => {
      this.#selection.replace(JSON.parse(state))
      this.#sync()
    })
  }

  get #rows(): Row[] {
    return this.#connection?.list.results.all() ?? []
  }

  #set(item: HTMLElement | null, checked: boolean): void {
    if (item) this.#selection.set(rowValue(item), labelOf(item), checked)
    this.#sync()
  }

  #sync(): void {
    if (!this.open || !this.dataset.saveOn) this.#selection.commit()
    // Not in the middle of a morph, nor before the first connection.
    if (this.dataset.ready) this.#connection?.sync()
  }

  /** `place` is for a panel that is to stay open. */
  #connect(place?: Place): void {
    if (!this.isConnected) return
    const previous = this.#connection
    const isRenderedOpen = !previous && this.querySelector('fieldset:not([data-presets]) + [open]')
    previous?.disconnect()
    this.#connection = connect(this, this.#selection, this.#internals, previous?.list)
    const { list, dialog, sync } = this.#connection
    if (!place) this.#selection.commit()
    sync()
    if (place || isRenderedOpen) dialog.open(place)
    else {
      list.close()
      if (this.hasAttribute('data-preload')) list.prefetch()
    }
  }
}
