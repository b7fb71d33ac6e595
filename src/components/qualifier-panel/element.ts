import { BaseElement } from '../../browser/define.js'
import { rowValue } from '../../browser/rows.js'
import { addValue, readValues, removeValue, replaceValues } from '../../query/edit.js'
import { readValue } from '../../query/values.js'
import { fold } from '../../text/fold.js'
import type { FilterInputElement } from '../filter-input/element.js'
import type { SelectPanelElement } from '../select-panel/element.js'

const EVENTS = ['filter-input:change', 'dialog:open', 'change', 'panelClosed']

/** Keeps the `<select-panel>` inside it in step with one qualifier of a `<filter-input>`. */
export class QualifierPanelElement extends BaseElement {
  #edited = false

  /** @internal */
  connectedCallback(): void {
    for (const type of EVENTS) document.addEventListener(type, this)
  }

  /** @internal */
  disconnectedCallback(): void {
    for (const type of EVENTS) document.removeEventListener(type, this)
  }

  /** @internal */
  handleEvent({ type, target: sender }: Event): void {
    const { input = '', key = '', match, negated, submit } = this.dataset
    const panel = this.firstElementChild as SelectPanelElement
    const box = document.querySelector(input)?.closest<FilterInputElement>('filter-input')
    const rule = box?.grammar?.get(key)
    if (!box || !rule || (sender !== panel && sender !== box)) return
    const target = { grammar: box.grammar, rule, negated: negated === '' }
    // `BUG` is `bug`, and `yes` is `true`.
    const meaningOf = (value: string): string => fold(`${JSON.stringify(readValue(rule, value))}`)
    let text = box.value

    if (type === 'change') {
      const { values } = panel
      if (match === 'one') text = replaceValues(text, target, values)
      else {
        const picked = values.map(meaningOf)
        for (const value of readValues(text, target)) {
          if (!picked.includes(meaningOf(value))) text = removeValue(text, target, value)
        }
        for (const value of values) text = addValue(text, target, value, match === 'any')
      }
      this.#edited = true
      box.value = text
    } else if (type === 'panelClosed') {
      const updatesItself = box.dataset.autoUpdate && 'htmx' in window
      if (this.#edited && submit === '' && !updatesItself) box.input.form?.requestSubmit()
      this.#edited = false
    }

    const typed = readValues(text, target)
    // Most keystrokes are not about this qualifier, and a list may be long.
    if (sender === box && `${typed}` === `${panel.values}`) return
    const spellings = new Map<string, string>()
    for (const item of panel.items) {
      spellings.set(meaningOf(rowValue(item)), rowValue(item))
      // The links were made for the query that the page came with.
      item.removeAttribute('href')
      item.ariaCurrent = null
    }
    panel.values = typed.map((value) => spellings.get(meaningOf(value)) ?? value)
  }
}
