import { findWords } from '../text/match.js'

/** The rows that an `ItemList` rendered below `root`. */
export const rowsIn = (root: ParentNode): HTMLElement[] => [...root.querySelectorAll<HTMLElement>('.wn-item')]

const labelPart = (row: Element): Element => row.querySelector('.wn-item-label') ?? row

export const labelOf = (row: Element): string => labelPart(row).textContent.trim()

/** A row's value. Markup written by hand may leave it to the label. */
export const rowValue = (row: Element): string => row.getAttribute('data-value') ?? labelOf(row)

/** Wraps the folded `words` in `<mark>` in the row's label, and takes earlier marks away. */
export function markWords(row: Element, words: readonly string[]): void {
  const label = labelPart(row)
  if (label === row) return
  const text = label.textContent
  const nodes: (Node | string)[] = []
  let at = 0
  for (const [start, end] of findWords(text, words)) {
    const mark = document.createElement('mark')
    mark.append(text.slice(start, end))
    nodes.push(text.slice(at, start), mark)
    at = end
  }
  if (at || label.querySelector('mark')) label.replaceChildren(...nodes, text.slice(at))
}
