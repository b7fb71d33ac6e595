import { labelOf, rowsIn, rowValue } from '../../browser/rows.js'
import { loadEveryPage, loadPage, type Page } from './loader.js'
import { type FilterFunction, type Found, matchRows } from './matching.js'
import { plainRow, type Row, toRow } from './row.js'
import type { Selection } from './selection.js'
import { readRows } from './stored-rows.js'

const FRESH_FOR = 5_000

/** The rows that a panel has, and how far loading them has come. */
export interface Results {
  /** The query that the rows answer: empty for a whole list, and undefined before a load. */
  query: string | undefined
  next?: string
  total: number
  pending?: AbortController
  /** Rows of picked values that the last load did not bring. */
  kept: Row[]
  isLocal(): boolean
  isRemote(): boolean
  isFresh(): boolean
  rows(): Row[]
  /** `kept`, then `rows`. */
  all(): Row[]
  /** Whether the rows can be shown for `query`. */
  answers(query: string): boolean
  /** The rows to show for `query`. A remote list's have been chosen by the server. */
  matching(query: string, filter?: FilterFunction): Row[]
  cancel(): void
  /** Drops the rows, except those of the values in `keep`. Without it, `src` has changed. */
  forget(keep?: Set<string>): void
  /** Gives each picked value a row, so that it can be unticked: one of `spare`, or else a plain one. */
  cover(spare: HTMLElement[], makesPlain?: boolean): void
  /** Loads a first page or a later one. Gives nothing if the load was overtaken, and rejects if it failed. */
  load(query: string, cursor?: string): Promise<Page | undefined>
  /** Adds a page's rows, without those that are already there. */
  add(page: Page, query: string): Row[]
}

export function resultsOf(host: HTMLElement, selection: Selection, store: HTMLElement): Results {
  const isLocal = (): boolean => !host.hasAttribute('src')
  const isRemote = (): boolean => !isLocal() && host.dataset.fetchStrategy !== 'eventually-local'
  let read: Row[] | undefined = isLocal() ? undefined : []
  // Noted now, because their places add up only while no script has added or removed one.
  const served = rowsIn(store)
  const found: Found = new Map()
  let loadedAt = 0
  /** Picks made from an earlier `src`, which get no row. */
  let foreign = new Set<string>()

  /** Read on first use, so that a closed panel with thousands of rows costs the page little. */
  function rows(): Row[] {
    read ??= readRows(store, served)
    return read
  }
  const all = (): Row[] => self.kept.concat(rows())
  const answers = (query: string): boolean => self.query === (isRemote() ? query : '')

  function cancel(): void {
    self.pending?.abort()
    self.pending = undefined
  }

  const self: Results = {
    query: isLocal() ? '' : undefined,
    total: 0,
    kept: [],
    isLocal,
    isRemote,
    rows,
    all,
    answers,
    cancel,
    matching: (query, filter) => (isRemote() ? rows() : matchRows(rows(), query, found, filter)),
    isFresh: () => answers('') && (!isRemote() || Date.now() - loadedAt < FRESH_FOR),

    forget(keep) {
      cancel()
      self.kept = all().filter(({ value }) => keep?.has(value))
      if (!keep) foreign = new Set(selection.picks.keys())
      read = []
      found.clear()
      self.query = self.next = undefined
    },

    cover(spare, makesPlain) {
      found.clear()
      const missing = new Map(selection.picks)
      if (missing.size) for (const { value } of all()) missing.delete(value)
      const byValue = new Map(spare.map((element) => [rowValue(element), element]))
      const covered = isRemote() || self.query === undefined ? self.kept : rows()
      for (const [value, label] of missing) {
        const element = byValue.get(value) ?? (makesPlain && !foreign.has(value) && plainRow(value, label))
        if (element) covered.push(toRow(element, covered.length))
      }
    },

    async load(query, cursor) {
      cancel()
      self.pending = new AbortController()
      const { signal } = self.pending
      const load = isRemote() ? loadPage : loadEveryPage
      try {
        const page = await load(host, host.getAttribute('src') ?? '', signal, query, cursor)
        return signal.aborted ? undefined : page
      } catch (reason) {
        if (!signal.aborted) throw reason
      } finally {
        if (!signal.aborted) self.pending = undefined
      }
    },

    add({ elements, next, total }, query) {
      const values = new Set(rows().map(({ value }) => value))
      const added = elements.map(toRow).filter(({ value }) => !values.has(value) && values.add(value))
      rows().push(...added)
      self.kept = self.kept.filter(({ value }) => !values.has(value))
      for (const { element, value } of added) {
        if (selection.picks.has(value)) selection.learn(value, labelOf(element))
        if (element.hasAttribute('data-active')) selection.offer(value, labelOf(element))
      }
      self.query = isRemote() ? query : ''
      self.next = next
      self.total = Number(total ?? 0)
      loadedAt = Date.now()
      return added
    },
  }
  return self
}
