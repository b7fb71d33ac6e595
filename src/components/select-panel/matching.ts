import { labelOf, rowValue } from '../../browser/rows.js'
import { fold } from '../../text/fold.js'
import { ranker, wordsOf } from '../../text/match.js'

/** A row, with what a keystroke needs to know of it, so that filtering reads no DOM. */
export interface Row {
  element: HTMLElement
  value: string
  group: string | null
  /** Its place in the list as given. */
  at: number
  folded?: [label: string, other: string]
}

/** Decides whether a row of a local list matches what was typed. */
export type FilterFunction = (item: HTMLElement, query: string) => boolean

export const toRow = (element: HTMLElement, at: number): Row => ({
  element,
  value: rowValue(element),
  group: element.getAttribute('data-group'),
  at,
})

/** A row for a value that came with none, as after Back or from a script. */
export function plainRow(value: string, label: string): HTMLElement {
  const row = Object.assign(document.createElement('div'), { className: 'wn-item' })
  row.append(Object.assign(document.createElement('span'), { className: 'wn-item-label', textContent: label }))
  row.dataset.value = value
  return row
}

export const isDisabled = (element: Element): boolean => element.ariaDisabled === 'true'

export function foldedText(row: Row): [label: string, other: string] {
  const { element } = row
  row.folded ??= [
    fold(labelOf(element)),
    fold(
      `${element.querySelector('.wn-item-description')?.textContent ?? ''} ${element.getAttribute('data-keywords') ?? ''}`,
    ),
  ]
  return row.folded
}

/** The rows that match, best first, with each group together under its best match. */
export function matchRows(rows: Row[], query: string, filter?: FilterFunction): Row[] {
  const rank = ranker(wordsOf(query))
  const tiers: Row[][] = [[], [], [], [], []]
  for (const row of rows) {
    const tier = filter ? (filter(row.element, query) ? 0 : -1) : query ? rank(...foldedText(row)) : 0
    // Reading an array at -1 takes V8's slow path, and most rows do not match.
    if (tier >= 0) tiers[tier]?.push(row)
  }
  const groups = new Map<string | null, Row[]>()
  for (const tier of tiers) for (const row of tier) groups.get(row.group)?.push(row) ?? groups.set(row.group, [row])
  return ([] as Row[]).concat(...groups.values())
}
