import { fetchFragment, loadItemList, type Transport } from '../../browser/fragments.js'
import { labelOf, rowsIn } from '../../browser/rows.js'
import type { CloseReason } from './events.js'
import type { List } from './list.js'
import { isDisabled, type Row, toRow } from './row.js'
import type { Wiring } from './wiring.js'

export interface Picking {
  /** Ticks or unticks a row for the person. Returns false if nothing may come of it. */
  activate(row: Row): boolean
  /** Ticks or unticks every match. */
  setAll(checked: boolean): void
  /** Asks the app's route for a new item with the filter's text, and ticks it. */
  create(): Promise<void>
}

/** What a person can do to the selection. `commit` tells the app of a change. */
export function picking(wiring: Wiring, list: List, commit: () => void, close: (reason: CloseReason) => void): Picking {
  const { host, parts, selection, emit, say, text, sync, signal } = wiring
  const { saveOn, createSrc = '' } = host.dataset
  let isCreating = false

  const set = ({ value, node }: Row, checked: boolean): boolean => selection.set(value, labelOf(node), checked)

  function show(fits: boolean, message: string): void {
    const limit = parts.toggle('max', !fits)
    say(fits ? message : limit)
    sync()
  }

  function finish(): void {
    if (!saveOn) commit()
    if (selection.single && saveOn !== 'button') close('select')
  }

  function activate(row: Row, isNew?: boolean): boolean {
    const { element: item, value } = row
    const checked = !!selection.max && (isNew || selection.single || !selection.picks.has(value))
    const detail = { item, checked, value }
    if (isDisabled(item) || !emit('beforeItemActivated', detail, true)) return false
    const fits = !selection.max || set(row, checked)
    show(fits, text(checked ? 'checked' : 'unchecked', { label: labelOf(item) }))
    if (!fits) return false
    emit('itemActivated', detail)
    finish()
    return true
  }

  return {
    activate,

    setAll(checked) {
      const { results, window } = list
      const query = list.query()
      const clearsAll = !checked && (!query || selection.single)
      if (!clearsAll && !results.answers(query)) return
      if (clearsAll) {
        selection.isCleared = true
        // Also values that have no row at the moment.
        const locked = results
          .all()
          .filter(({ node }) => isDisabled(node))
          .map(({ value }) => value)
        for (const value of selection.picks.keys()) {
          if (selection.single || !locked.includes(value)) selection.set(value, '', false)
        }
      }
      const fits = window.matches.every((row) => isDisabled(row.node) || set(row, checked))
      show(fits, text('count', { count: selection.picks.size }))
      finish()
    },

    async create() {
      const label = list.query()
      const { picks, max, single, committed } = selection
      if (isCreating) return
      if (!single && picks.size >= max) return show(false, '')
      isCreating = true
      parts.toggle('uncreated', false)
      const init = { method: 'POST', body: new URLSearchParams({ label }) }
      const post: Transport = (url, signal) => fetchFragment(url, signal, init)
      try {
        const row = toRow(rowsIn(await loadItemList(post, createSrc, {}, signal))[0] as HTMLElement, 0)
        // Closing commits, so a new `committed` means that Save or Cancel came first.
        if (saveOn !== 'button' || committed === selection.committed) activate(row, true)
        list.results.cover([row.element])
        if (!host.open) commit()
        else if (list.query() === label) {
          list.close()
          list.open()
        }
      } catch {
        say(parts.toggle('uncreated', true))
      }
      isCreating = false
    },
  }
}
