import { coalescer } from '../../browser/fragments.js'
import { Navigation } from '../../browser/navigation.js'
import { rowsIn } from '../../browser/rows.js'
import { wordsOf } from '../../text/match.js'
import { type ListWindow, listWindow, STEP } from './list-window.js'
import type { Notice } from './parts.js'
import { type Results, resultsOf } from './results.js'
import { foldedText, type Row } from './row.js'
import { prepareSoon } from './stored-rows.js'
import type { Wiring } from './wiring.js'

// More rows join while the end of the list is still this many pixels away.
const SCROLL_MARGIN = 200
// Enough rows to overfill the tallest panel.
const OVERFILLING = 20

/** Where a person was in an open list. */
export interface Place {
  text: string
  leading: Set<string>
  count: number
  top: number
  highlighted: string | undefined
}

export interface List {
  results: Results
  window: ListWindow
  navigation: Navigation
  /** What holds focus while the panel is open. */
  control: HTMLElement
  query(): string
  /** Shows the list from its start with the picked rows first, or else as it was at `place`. */
  open(place?: Place): void
  /** Notes where the person is, and takes loaded rows out of the way of a morph, which would rewrite them. */
  leave(): Place
  close(): void
  prefetch(): void
  /** Follows a change of the filter's text. */
  search(): void
  /** Repeats the load that last failed. */
  retry(): void
  /** Shows more rows when the end is near, or all that there are. Says whether more are on their way. */
  extend(all?: boolean): boolean
  rowOf(element: Element | null | undefined): Row | undefined
  paint(): void
}

/**
 * Keeps the listbox in step with the filter: it searches, pages, and shows the loading, empty and failed states.
 * `previous` is the list that the panel had before it was moved or rendered again.
 */
export function listOf(wiring: Wiring, previous?: List): List {
  const { host, parts, selection, signal, sync, emit, say, text } = wiring
  const listbox = parts.one('list')
  const store = parts.one('store')
  const [filter] = parts.all('filter') as HTMLInputElement[]
  const control = filter ?? listbox
  const results = previous?.results.isLocal() === false ? previous.results : resultsOf(host, selection, store)
  const window = listWindow(listbox, store)
  const navigation = new Navigation(control, listbox)
  const coalesce = coalescer()
  let leading = new Set<string>()
  let failure: Notice | undefined
  let failedCursor: string | undefined

  const query = (): string => filter?.value.trim() ?? ''
  const rowOf: List['rowOf'] = (element) => window.shown.find((row) => row.element === element)
  const shownAs = (value?: string): HTMLElement | undefined => window.shown.find((row) => row.value === value)?.element

  function paint(): void {
    const { picks, max } = selection
    if (max) for (const { element, value } of window.shown) element.ariaSelected = `${picks.has(value)}`
  }

  function grow(count = window.shown.length + STEP): void {
    window.grow(count)
    // Asked in CSS with `:has()`, this would restyle the list for each row that joins.
    listbox.toggleAttribute('data-full', window.matches.length >= OVERFILLING)
    listbox.toggleAttribute('data-filling', window.shown.length < Math.min(STEP, window.matches.length))
    paint()
    for (const create of parts.all('create')) {
      const phrase = wordsOf(query()).join(' ')
      create.hidden =
        !phrase || !results.answers(query()) || window.matches.some((row) => foldedText(row)[0] === phrase)
      create.role = create.hidden ? null : 'option'
      ;(create.lastChild as Node).textContent = text('create', { query: query() })
      listbox.append(create)
    }
  }

  function showState(failed?: Notice): void {
    const { pending, total } = results
    const { matches, shown } = window
    failure = failed
    listbox.ariaBusy = `${!!pending}`
    const state = failed ?? (pending ? 'loading' : !matches.length && 'empty')
    const count = Math.max(total, matches.length)
    say(() => text(count > shown.length ? 'resultsOf' : 'results', { count, shown: shown.length }))
    for (const notice of ['loading', 'empty', 'failed', 'failed-later', 'signed-out'] as const) {
      // Once there are rows, the filter's own spinner tells of loading.
      const message = parts.toggle(notice, state === notice && (notice !== 'loading' || results.query === undefined))
      if (state === notice) say(message)
    }
  }

  function render(top = 0, inSight = 0): void {
    const typed = query()
    const highlighted = rowOf(navigation.active)?.value
    let matches = results.matching(typed, host.filterFn)
    let first: Row[] = []
    if (!typed && leading.size && results.answers('')) {
      const leads = ({ value }: Row): boolean => leading.has(value)
      const picked = new Map(results.kept.concat(matches.filter(leads)).map((row) => [row.value, row]))
      first = [...leading].flatMap((value) => picked.get(value) ?? [])
      matches = matches.filter((row) => !leads(row))
    }
    window.reset(first.concat(matches), first.length, wordsOf(typed))
    if (!results.isLocal()) store.replaceChildren(...results.all().map(({ element }) => element))
    if (inSight > 1 && inSight < STEP && matches.length > STEP && listbox.dataset.layout !== 'grid') {
      // A key is answered with the rows in sight, and the rest of the window joins once those are painted.
      grow(inSight)
      requestAnimationFrame(() => setTimeout(() => signal.aborted || grow(STEP)))
    } else grow()
    navigation.activate(shownAs(highlighted) ?? (typed ? navigation.options[0] : undefined))
    if (!failure) showState()
    // Last, because it lays the list out, and any later change would have that done again.
    listbox.scrollTop = top
  }

  async function load(cursor?: string): Promise<void> {
    const typed = query()
    const loading = results.load(typed, cursor)
    showState()
    try {
      const page = await loading
      if (!page) return
      // A list that is only refreshed stays where the person has scrolled it.
      const top = results.answers(typed) ? listbox.scrollTop : 0
      if (!cursor) results.forget(new Set([...leading, ...selection.picks.keys()]))
      const added = results.add(page, typed)
      sync()
      if (cursor) {
        // Rows that lead the list are not shown a second time.
        const listed = new Set(window.matches.map(({ value }) => value))
        window.matches.push(...added.filter(({ value }) => !listed.has(value)))
        grow()
        showState()
      } else render(top)
      // A short page may leave nothing to scroll.
      if (results.next) extend()
    } catch (status) {
      failedCursor = cursor
      const isSignedOut = status === 401 && emit('unauthorized', { retry: () => load(cursor) }, true)
      // A listener may have retried already.
      if (results.pending || !host.isConnected) return
      showState(isSignedOut ? 'signed-out' : results.query === undefined ? 'failed' : 'failed-later')
    }
  }

  function prefetch(): void {
    if (!(results.isFresh() && results.answers(query())) && !results.pending) load()
  }

  function extend(all?: boolean): boolean {
    const { scrollHeight, scrollTop, clientHeight } = listbox
    if (!all && (!clientHeight || scrollHeight - scrollTop - clientHeight > SCROLL_MARGIN)) return false
    if (window.shown.length < window.matches.length) {
      grow(all ? Infinity : undefined)
      return extend(all)
    }
    if (!results.next || !results.answers(query()) || failure) return false
    if (!results.pending) load(results.next)
    return true
  }

  if (!results.isLocal()) results.cover(rowsIn(store))

  return {
    results,
    window,
    navigation,
    control,
    query,
    prefetch,
    extend,
    rowOf,
    paint,
    retry: () => load(failedCursor),

    open(place) {
      leading = place?.leading ?? new Set(selection.picks.keys())
      failure = undefined
      if (place && filter) filter.value = place.text
      navigation.activate()
      if (results.query && !results.answers(query())) results.forget(leading)
      results.cover([], true)
      if (!place || !results.answers(query())) prefetch()
      render()
      prepareSoon(results.rows())
      if (!place) return
      grow(place.count)
      navigation.activate(shownAs(place.highlighted))
    },

    leave() {
      const place = {
        text: filter?.value ?? '',
        leading,
        count: window.shown.length,
        top: listbox.scrollTop,
        highlighted: rowOf(navigation.active)?.value,
      }
      navigation.activate()
      if (!results.isLocal()) for (const { element } of results.all()) element.remove()
      return place
    },

    close() {
      if (query() && results.isRemote()) results.cancel()
      if (filter) filter.value = ''
    },

    search() {
      // A row is at least as tall as the filter, and the filter and title take the room of two.
      // Measured before any change, so that it needs no new layout.
      const inSight = parts.one('dialog').clientHeight / control.offsetHeight - 2
      navigation.activate()
      if (results.isRemote()) {
        results.cancel()
        coalesce(() => host.open && load())
      } else if (results.isFresh()) render(0, inSight)
      else prefetch()
    },
  }
}
