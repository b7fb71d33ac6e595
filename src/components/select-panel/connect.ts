import { announcer } from '../../browser/announcer.js'
import { format, type Message } from '../../text/format.js'
import { type PanelDialog, panelDialog } from './dialog.js'
import type { SelectPanelElement } from './element.js'
import { showSelection, takeOver } from './field.js'
import { listen } from './interaction.js'
import { type List, listOf } from './list.js'
import { belongsTo, findParts, type Parts } from './parts.js'
import { picking } from './picking.js'
import type { Selection } from './selection.js'
import type { BrowserMessage, Wiring } from './wiring.js'

export interface Connection {
  parts: Parts
  list: List
  dialog: PanelDialog
  sync(): void
  disconnect(): void
}

/** Wires a panel's parts together, for the markup that it has now. */
export function connect(
  host: SelectPanelElement,
  selection: Selection,
  internals: ElementInternals,
  previous: List | undefined,
): Connection {
  const { selectVariant, max, messages, locale } = host.dataset
  const listening = new AbortController()
  const { signal } = listening
  const parts = findParts(host)
  const announce = announcer(parts.one('status'), signal)
  const strings: Record<BrowserMessage, Message> = JSON.parse(messages ?? '')

  const wiring: Wiring = {
    host,
    parts,
    selection,
    signal,
    sync() {
      showSelection(wiring, internals)
      list.paint()
    },
    say: (text) => host.open && announce(text),
    text: (message, values) => format(strings[message], values, locale),
    emit: (type, detail, cancelable) =>
      host.dispatchEvent(new CustomEvent(type, { detail, cancelable, bubbles: true })),
    on(type, listener, capture) {
      host.addEventListener(
        type,
        (event) => belongsTo(host, event.target as Element) && listener(event, event.target as HTMLElement),
        { signal, capture },
      )
    },
  }
  const commit = (): unknown => selection.commit() && host.dispatchEvent(new Event('change', { bubbles: true }))

  selection.single = selectVariant !== 'multiple'
  selection.max = Number(max)
  takeOver(wiring, !previous)
  const list = listOf(wiring, previous)
  const dialog = panelDialog(wiring, list, commit)
  listen(wiring, list, dialog, picking(wiring, list, commit, dialog.close))
  // The fallback's name is the only way that the filter's text could be submitted.
  list.control.removeAttribute('name')
  // Chromium reads every field of a form at each key in one of them, and a long list has thousands.
  list.control.setAttribute('form', '')
  list.control.role = parts.all('filter').length ? 'combobox' : 'listbox'
  for (const filter of parts.all('filter')) filter.ariaExpanded = 'true'

  return {
    parts,
    list,
    dialog,
    sync: wiring.sync,
    disconnect() {
      listening.abort()
      list.results.cancel()
      dialog.isOpen = false
    },
  }
}
