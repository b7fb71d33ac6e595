import { BarElement } from '../list-filter/bar.js'
import { findRanges, indexText, spell, type TextIndex } from './text-index.js'

// Keeps a match clear of the bar, which sticks to the edge.
const MARGIN = 64

/** Every bar on the page adds its ranges to the same two highlights. */
function highlight(name: string): Highlight {
  const shared = CSS.highlights.get(name) ?? new Highlight()
  CSS.highlights.set(name, shared)
  return shared
}

/** Scrolls each box around the match. `scrollIntoView` knows only elements, and one may be many screens tall. */
function reveal({ startContainer, startOffset }: StaticRange): void {
  const range = new Range()
  range.setStart(startContainer, startOffset)
  range.setEnd(startContainer, startOffset + 1)
  for (let box = startContainer.parentElement; box; box = box.parentElement) {
    const match = range.getBoundingClientRect()
    const { x, y } = box.parentElement ? box.getBoundingClientRect() : { x: 0, y: 0 }
    const centre = (at: number, size: number): number => (at < MARGIN || at > size - MARGIN ? at - size / 2 : 0)
    box.scrollBy(centre(match.x - x, box.clientWidth), centre(match.y - y, box.clientHeight))
  }
}

/** Finds text in a region and marks it with the CSS Custom Highlight API, which leaves the DOM as it is. */
export class FindBarElement extends BarElement {
  #index: TextIndex | undefined
  #matchCase = false
  #wanted = ''
  #ranges: StaticRange[] = []
  #at = 0

  /** Goes to the next match, and from the last to the first. */
  next(): void {
    this.#step(1)
  }

  /** Goes to the previous match, and from the first to the last. */
  previous(): void {
    this.#step(-1)
  }

  /** @internal */
  update(isStale?: boolean, step?: number): void {
    const { region } = this
    const matchCase = this.piece('case').checked
    const wanted = this.open && this.isConnected ? spell(this.value, matchCase) : ''
    const isNew = wanted !== this.#wanted || matchCase !== this.#matchCase
    const all = highlight('wn-find')
    const current = highlight('wn-find-current')
    for (const range of this.#ranges) for (const each of [all, current]) each.delete(range)

    if (isStale || matchCase !== this.#matchCase) this.#index = undefined
    this.#ranges = []
    if (wanted && region) {
      this.#index ??= indexText(region, matchCase)
      this.#ranges = findRanges(this.#index, wanted)
    }
    this.#wanted = wanted
    this.#matchCase = matchCase
    const count = this.#ranges.length
    this.#at = isNew ? 0 : (Math.min(this.#at, count - 1) + (step ?? 0) + count) % count || 0

    const match = this.#ranges[this.#at]
    if (this.piece('all').checked) for (const range of this.#ranges) all.add(range)
    if (match) current.add(match)
    if (match && (isNew || step)) reveal(match)
    this.report(wanted ? { index: this.#at + 1, count } : undefined)
  }

  #step(by: number): void {
    if (this.open) this.update(false, by)
    else this.show()
  }
}
