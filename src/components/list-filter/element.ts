import { fold } from '../../text/fold.js'
import { wordsOf } from '../../text/match.js'
import { BarElement } from './bar.js'

const FILTERED = 'data-wn-filtered'

/** A node's text, with cells and blocks kept apart. */
function textOf(node: Node): string {
  if (node instanceof Text) return node.data
  if (/^(SCRIPT|STYLE)/.test(node.nodeName)) return ''
  const gap = /^(T[DH]|DIV|P|LI|BR|H\d|D[TD])$/.test(node.nodeName) ? ' ' : ''
  return gap + [...node.childNodes].map(textOf).join('') + gap
}

/** Narrows the rows of a list or table to those that hold every word typed. */
export class ListFilterElement extends BarElement {
  #texts = new WeakMap<Element, string>()
  #out = new Set<Element>()

  /** Clears the field, and hides it unless it is pinned. */
  override hide(): void {
    this.value = ''
    super.hide()
  }

  /** @internal */
  update(isStale?: boolean): void {
    if (isStale) this.#texts = new WeakMap()
    const words = this.isConnected ? wordsOf(this.value) : []
    const rows = words[0] && this.region?.querySelectorAll<HTMLElement>(this.dataset.rows as string)
    const out = new Set<Element>()
    let total = 0
    for (const row of rows || []) {
      if (row.hidden) continue
      const text = this.#texts.get(row) ?? fold(`${textOf(row)} ${row.dataset.keywords ?? ''}`)
      this.#texts.set(row, text)
      if (!words.every((word) => text.includes(word))) out.add(row)
      total++
    }
    // Only its own rows, since a list may have a second filter.
    for (const row of [...this.#out, ...out]) row.toggleAttribute(FILTERED, out.has(row))
    this.#out = out
    const count = total - out.size
    this.report(words[0] ? { count, total } : undefined)
    this.piece('empty').toggleAttribute('hidden', !words[0] || count > 0)
  }
}
