import { markWords } from '../../browser/rows.js'
import { create, type Row } from './row.js'

export const STEP = 50

export interface ListWindow {
  matches: Row[]
  shown: Row[]
  /** Starts again with `matches`, of which the first `leading` stand above any group. */
  reset(matches: Row[], leading: number, words: string[]): void
  /** Shows matches until there are `count`. */
  grow(count: number): void
}

/** Takes away the checkbox or radio that made a row work without scripts. */
export function removeControl(row: Element): void {
  for (const input of row.querySelectorAll('input')) input.remove()
  const label = row.querySelector('label')
  label?.replaceWith(...label.childNodes)
}

/** Moves the first matches from the hidden store into the listbox, and more of them on request. */
export function listWindow(list: HTMLElement, store: HTMLElement): ListWindow {
  let marked: string[] = []
  let ungrouped = 0

  /** Only the last group is continued: a row added to an earlier one would move the list. */
  function groupNamed(name: string): Element {
    const last = self.shown.at(-1)?.element.parentElement
    if (last?.role === 'group' && last.ariaLabel === name) return last
    const group = create('div', { role: 'group', ariaLabel: name })
    group.append(create('div', { className: 'wn-item-heading', ariaHidden: 'true', textContent: name }))
    list.append(group)
    return group
  }

  const self: ListWindow = {
    matches: [],
    shown: [],

    reset(matches, leading, words) {
      list.replaceChildren()
      for (const { element } of self.shown) {
        element.role = element.ariaSelected = null
        store.append(element)
      }
      self.matches = matches
      self.shown = []
      ungrouped = leading
      marked = words
    },

    grow(count) {
      const { matches, shown } = self
      for (const row of matches.slice(shown.length, count)) {
        const { element, group } = row
        removeControl(element)
        markWords(element, marked)
        element.role = 'option'
        if (element.matches('a')) element.tabIndex = -1
        // Rows leave their order here, and a copy of the page, such as Turbo's cache, must find it again.
        element.dataset.at = `${row.at}`
        const parent = group && shown.length >= ungrouped ? groupNamed(group) : list
        parent.append(element)
        shown.push(row)
      }
    },
  }
  return self
}
