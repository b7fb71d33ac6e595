import { labelOf, rowValue } from '../../browser/rows.js'
import { loadEveryPage, loadPage, type Page } from './loader.js'
import { plainRow, type Row, toRow } from './matching.js'
import type { Selection } from './selection.js'

const FRESH_FOR = 5_000

/** Puts back in their places the rows that were moved: picked ones by the server, shown ones by the browser. */
function inGivenOrder(elements: HTMLElement[]): HTMLElement[] {
  const ordered: HTMLElement[] = []
  const unmoved = elements.filter((element) => {
    const at = element.getAttribute('data-at')
    if (at) ordered[+at] = element
    return !at
  })
  let next = 0
  return elements.map((_, at) => ordered[at] ?? (unmoved[next++] as HTMLElement))
}

/** The rows that a panel has, and how far loading them has come. */
export class Results {
  /** The query that the rows answer: empty for a whole list, and undefined before a load. */
  query: string | undefined
  next: string | undefined
  total = 0
  pending: AbortController | undefined
  /** Rows of picked values that the last load did not bring. */
  kept: Row[] = []
  #rows: Row[] | undefined
  #elements: HTMLElement[] = []
  #loadedAt = 0
  /** Picks made from an earlier `src`, which get no row. */
  #foreign = new Set<string>()
  #host: HTMLElement
  #selection: Selection

  constructor(host: HTMLElement, selection: Selection, elements: HTMLElement[]) {
    this.#host = host
    this.#selection = selection
    if (this.isLocal) {
      this.#elements = elements
      this.query = ''
    }
  }

  get isLocal(): boolean {
    return !this.#host.hasAttribute('src')
  }

  get isRemote(): boolean {
    return !this.isLocal && this.#host.dataset.fetchStrategy !== 'eventually-local'
  }

  /** Read on first use, so that a closed panel with thousands of rows costs the page little. */
  get rows(): Row[] {
    this.#rows ??= inGivenOrder(this.#elements).map(toRow)
    return this.#rows
  }

  get all(): Row[] {
    return this.kept.concat(this.rows)
  }

  /** Whether the rows can be shown for `query`. */
  answers(query: string): boolean {
    return this.query === (this.isRemote ? query : '')
  }

  get isFresh(): boolean {
    return this.answers('') && (!this.isRemote || Date.now() - this.#loadedAt < FRESH_FOR)
  }

  cancel(): void {
    this.pending?.abort()
    this.pending = undefined
  }

  /** Drops the rows, except those of the values in `keep`. Without it, `src` has changed. */
  forget(keep?: Set<string>): void {
    this.cancel()
    this.kept = this.all.filter(({ value }) => keep?.has(value))
    if (!keep) this.#foreign = new Set(this.#selection.picks.keys())
    this.#rows = []
    this.query = this.next = undefined
  }

  /** Gives each picked value a row, so that it can be unticked: one of `spare`, or else a plain one. */
  cover(spare: HTMLElement[], makesPlain?: boolean): void {
    const missing = new Map(this.#selection.picks)
    if (missing.size) for (const { value } of this.all) missing.delete(value)
    const byValue = new Map(spare.map((element) => [rowValue(element), element]))
    const rows = this.isRemote || this.query === undefined ? this.kept : this.rows
    for (const [value, label] of missing) {
      const element = byValue.get(value) ?? (makesPlain && !this.#foreign.has(value) && plainRow(value, label))
      if (element) rows.push(toRow(element, rows.length))
    }
  }

  /** Loads a first page or a later one. Gives nothing if the load was overtaken, and rejects if it failed. */
  async load(query: string, cursor?: string): Promise<Page | undefined> {
    this.cancel()
    this.pending = new AbortController()
    const { signal } = this.pending
    const load = this.isRemote ? loadPage : loadEveryPage
    try {
      const page = await load(this.#host, this.#host.getAttribute('src') ?? '', signal, query, cursor)
      return signal.aborted ? undefined : page
    } catch (reason) {
      if (!signal.aborted) throw reason
    } finally {
      if (!signal.aborted) this.pending = undefined
    }
  }

  /** Adds a page's rows, without those that are already there. */
  add({ elements, next, total }: Page, query: string): Row[] {
    const { rows } = this
    const values = new Set(rows.map(({ value }) => value))
    const added = elements.map(toRow).filter(({ value }) => !values.has(value) && values.add(value))
    rows.push(...added)
    this.kept = this.kept.filter(({ value }) => !values.has(value))
    for (const { element, value } of added) {
      if (this.#selection.picks.has(value)) this.#selection.learn(value, labelOf(element))
      if (element.hasAttribute('data-active')) this.#selection.offer(value, labelOf(element))
    }
    this.query = this.isRemote ? query : ''
    this.next = next
    this.total = Number(total ?? 0)
    this.#loadedAt = Date.now()
    return added
  }
}
