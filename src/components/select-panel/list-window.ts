import { markWords } from '../../browser/rows.js'
import { foldedText, type Row } from './matching.js'

const STEP = 50
// A few milliseconds of work, which a key can wait for.
const PREPARED_AT_ONCE = 500
const OPENING_TIME = 100

/** Takes away the checkbox or radio that made a row work without scripts. */
export function removeControl(row: Element): void {
  for (const input of row.querySelectorAll('input')) input.remove()
  const label = row.querySelector('label')
  label?.replaceWith(...label.childNodes)
}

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
        row.element.querySelector('input')?.remove()
      }
      if (end < rows.length) prepareSoon(rows, end)
    },
    start ? 0 : OPENING_TIME,
  )
}

/** Moves the first matches from the hidden store into the listbox, and more of them on request. */
export class ListWindow {
  matches: Row[] = []
  shown: Row[] = []
  #list: HTMLElement
  #store: HTMLElement
  #words: string[] = []
  #leading = 0

  constructor(list: HTMLElement, store: HTMLElement) {
    this.#list = list
    this.#store = store
  }

  /** Starts again with `matches`, of which the first `leading` stand above any group. */
  reset(matches: Row[], leading = 0, words: string[] = []): void {
    for (const { element } of this.shown) {
      element.role = element.ariaSelected = null
      this.#store.append(element)
    }
    this.#list.replaceChildren()
    this.matches = matches
    this.shown = []
    this.#leading = leading
    this.#words = words
  }

  grow(count = STEP): void {
    const { shown } = this
    for (const row of this.matches.slice(shown.length, shown.length + count)) {
      const { element, group } = row
      removeControl(element)
      markWords(element, this.#words)
      element.role = 'option'
      if (element.matches('a')) element.tabIndex = -1
      // Rows leave their order here, and a copy of the page, such as Turbo's cache, must find it again.
      element.dataset.at = `${row.at}`
      const parent = group && shown.length >= this.#leading ? this.#groupNamed(group) : this.#list
      parent.append(element)
      shown.push(row)
    }
  }

  /** Only the last group is continued: a row added to an earlier one would move the list. */
  #groupNamed(name: string): Element {
    const last = this.shown.at(-1)?.element.parentElement
    if (last?.role === 'group' && last.ariaLabel === name) return last
    const create = (properties: Partial<HTMLElement>): HTMLElement =>
      Object.assign(document.createElement('div'), properties)
    const group = create({ role: 'group', ariaLabel: name })
    group.append(create({ className: 'wn-item-heading', ariaHidden: 'true', textContent: name }))
    return this.#list.appendChild(group)
  }
}
