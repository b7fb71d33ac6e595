import { labelOf, rowValue } from '../../browser/rows.js'
import { fold } from '../../text/fold.js'

export const create = (tag: string, properties: Partial<HTMLElement>): HTMLElement =>
  Object.assign(document.createElement(tag), properties)

/** A row for a value that has only its label, as after Back or from a script. */
export function plainRow(value: string, label: string): HTMLElement {
  const row = create('div', { className: 'wn-item' })
  row.append(create('span', { className: 'wn-item-label', textContent: label }))
  row.dataset.value = value
  return row
}

/** A row, with what a keystroke needs to know of it, so that filtering reads no DOM. */
export interface Row {
  /** Its `.wn-item`. */
  element: HTMLElement
  /** Its markup as it is now, for reading: `element`, or else the label of a bare row. */
  node: HTMLElement
  value: string
  group?: string | undefined
  /** Its place in the list as given. */
  at: number
  folded?: [label: string, other: string]
}

export const toRow = (element: HTMLElement, at: number): Row => ({
  element,
  node: element,
  value: rowValue(element),
  group: element.getAttribute('data-group') ?? undefined,
  at,
})

export function foldedText(row: Row): [label: string, other: string] {
  if (!row.folded) {
    const { node } = row
    const description = node.querySelector('.wn-item-description')?.textContent ?? ''
    row.folded = [fold(labelOf(node)), fold(`${description} ${node.getAttribute('data-keywords') ?? ''}`)]
  }
  return row.folded
}

export const isDisabled = (element: Element): boolean => element.ariaDisabled === 'true'
