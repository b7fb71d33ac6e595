import { rowsIn } from '../../browser/rows.js'
import { foldedText, plainRow, type Row, toRow } from './row.js'

// A long list has bare rows, which are only a `<label>` around an input and a text.

/**
 * Moves the bare rows into a `<template>`. Chromium walks the whole document for form fields once it has loaded and
 * at each key, and skips a template's content, which a copy of the page still has.
 */
export function shelve(bare: HTMLElement, store: HTMLElement): void {
  const shelf = document.createElement('template')
  store.append(shelf, ...rowsIn(bare))
  shelf.content.append(bare)
}

/** The bare rows and `elements`, in the order given. Those that the server or the browser has moved name their places. */
export function readRows(store: HTMLElement, elements: HTMLElement[]): Row[] {
  const shelf = store.querySelector<HTMLTemplateElement>(':scope>template')
  const labels: ArrayLike<HTMLElement> = shelf?.content.querySelectorAll('label') ?? []

  /** It reads its label only when asked, since to touch 10,000 elements would hold up the opening. */
  class BareRow implements Row {
    declare at: number
    declare index: number
    declare woken: HTMLElement | undefined

    constructor(at: number, index: number) {
      this.at = at
      this.index = index
    }

    get node(): HTMLElement {
      return this.woken ?? (labels[this.index] as HTMLElement)
    }

    get value(): string {
      return ((labels[this.index] as Element).firstElementChild as HTMLInputElement).value
    }

    get element(): HTMLElement {
      if (!this.woken) {
        const { node, value, at } = this
        node.remove()
        this.woken = store.appendChild(plainRow(value, node.textContent))
        this.woken.dataset.at = `${at}`
      }
      return this.woken
    }
  }

  const moved: HTMLElement[] = []
  const unmoved = elements.filter((element) => {
    const at = element.getAttribute('data-at')
    if (at) moved[+at] = element
    return !at
  })
  const rows: Row[] = []
  for (let at = 0, index = 0, next = 0, { length } = labels; at < elements.length + length; at++) {
    rows.push(
      !moved[at] && index < length
        ? new BareRow(at, index++)
        : toRow(moved[at] ?? (unmoved[next++] as HTMLElement), at),
    )
  }
  return rows
}

// A few milliseconds of work, which a key can wait for.
const PREPARED_AT_ONCE = 500
const OPENING_TIME = 100

/**
 * Readies rows in the time that a person takes to start typing. The first key then has no text to fold, and Chromium
 * no checkboxes whose state it saves after each burst of keys, which takes 100 ms for 10,000.
 */
export function prepareSoon(rows: Row[], start = 0): void {
  const end = start + PREPARED_AT_ONCE
  setTimeout(
    () => {
      for (const row of rows.slice(start, end)) {
        foldedText(row)
        if (row.node.isConnected) row.node.querySelector('input')?.remove()
      }
      if (end < rows.length) prepareSoon(rows, end)
    },
    start ? 0 : OPENING_TIME,
  )
}
