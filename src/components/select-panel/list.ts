import { coalescer } from '../../browser/fragments.js'
import { Navigation } from '../../browser/navigation.js'
import { wordsOf } from '../../text/match.js'
import { ListWindow, prepareSoon } from './list-window.js'
import { foldedText, matchRows, type Row } from './matching.js'
import type { Notice } from './parts.js'
import { Results } from './results.js'
import type { Wiring } from './wiring.js'

// More rows join while the end of the list is still this many pixels away.
const SCROLL_MARGIN = 200

/** Where a person was in an open list. */
export interface Place {
  text: string
  leading: Set<string>
  count: number
  top: number
  highlighted: string | undefined
}

/** Keeps the listbox in step with the filter: it searches, pages, and shows the loading, empty and failed states. */
export class List {
  results: Results
  window: ListWindow
  navigation: Navigation
  /** Repeats the load that last failed. */
  retry = (): void => this.search()
  #wiring: Wiring
  #listbox: HTMLElement
  #filter: HTMLInputElement | undefined
  #leading = new Set<string>()
  #coalesce = coalescer()
  #hasFailed = false

  /** `previous` is the list that the panel had before it was moved or rendered again. */
  constructor(wiring: Wiring, elements: HTMLElement[], previous?: List) {
    const { host, parts, selection } = wiring
    this.#wiring = wiring
    this.#listbox = parts.one('list')
    this.#filter = parts.one<HTMLInputElement>('filter')
    this.results = previous?.results.isLocal === false ? previous.results : new Results(host, selection, elements)
    if (!this.results.isLocal) this.results.cover(elements)
    this.window = new ListWindow(this.#listbox, parts.one('store'))
    this.navigation = new Navigation(this.control, this.#listbox)
  }

  /** What holds focus while the panel is open. */
  get control(): HTMLElement {
    return this.#filter ?? this.#listbox
  }

  get query(): string {
    return this.#filter?.value.trim() ?? ''
  }

  /** Shows the list from its start with the picked rows first, or else as it was at `place`. */
  open(place?: Place): void {
    const { results, navigation, window } = this
    this.#leading = place?.leading ?? new Set(this.#wiring.selection.picks.keys())
    this.#hasFailed = false
    if (place && this.#filter) this.#filter.value = place.text
    navigation.activate()
    if (results.query && !results.answers(this.query)) results.forget(this.#leading)
    results.cover([], true)
    if (!place || !results.answers(this.query)) this.prefetch()
    this.render()
    prepareSoon(results.rows)
    if (!place) return
    this.#grow(Math.max(0, place.count - window.shown.length))
    navigation.activate(window.shown.find(({ value }) => value === place.highlighted)?.element)
  }

  /** Notes where the person is, and takes loaded rows out of the way of a morph, which would rewrite them. */
  leave(): Place {
    const { results, window } = this
    const place = {
      text: this.#filter?.value ?? '',
      leading: this.#leading,
      count: window.shown.length,
      top: this.#listbox.scrollTop,
      highlighted: this.rowOf(this.navigation.active)?.value,
    }
    this.navigation.activate()
    if (!results.isLocal) for (const { element } of results.all) element.remove()
    return place
  }

  close(): void {
    if (this.query && this.results.isRemote) this.results.cancel()
    if (this.#filter) this.#filter.value = ''
  }

  prefetch(): void {
    const { results } = this
    if (!(results.isFresh && results.answers(this.query)) && !results.pending) this.#load()
  }

  /** Follows a change of the filter's text. */
  search(): void {
    const { results } = this
    this.navigation.activate()
    if (results.isRemote) {
      results.cancel()
      this.#coalesce(() => this.#wiring.host.open && this.#load())
    } else if (results.isFresh) this.render()
    else this.prefetch()
  }

  render(top = 0): void {
    const { results, navigation, window, query } = this
    const { host, parts } = this.#wiring
    const highlighted = this.rowOf(navigation.active)?.value
    let matches = results.isRemote ? results.rows : matchRows(results.rows, query, host.filterFn)
    let leading: Row[] = []
    if (!query && results.answers('')) {
      const leads = ({ value }: Row): boolean => this.#leading.has(value)
      const picked = new Map(results.kept.concat(matches.filter(leads)).map((row) => [row.value, row]))
      leading = [...this.#leading].flatMap((value) => picked.get(value) ?? [])
      matches = matches.filter((row) => !leads(row))
    }
    window.reset(leading.concat(matches), leading.length, wordsOf(query))
    if (!results.isLocal) parts.one('store').replaceChildren(...results.all.map(({ element }) => element))
    this.#grow()
    const [first] = query ? navigation.options : []
    navigation.activate(window.shown.find(({ value }) => value === highlighted)?.element ?? first)
    if (!this.#hasFailed) this.#showState()
    // Last, because it lays the list out, and any later change would have that done again.
    this.#listbox.scrollTop = top
  }

  /** Shows more rows when the end is near, or all that there are. Says whether more are on their way. */
  extend(all?: boolean): boolean {
    const { results, window } = this
    const { scrollHeight, scrollTop, clientHeight } = this.#listbox
    if (!all && (!clientHeight || scrollHeight - scrollTop - clientHeight > SCROLL_MARGIN)) return false
    if (window.shown.length < window.matches.length) {
      this.#grow(all ? Infinity : undefined)
      return this.extend(all)
    }
    if (!results.next || !results.answers(this.query) || this.#hasFailed) return false
    if (!results.pending) this.#load(results.next)
    return true
  }

  rowOf(element: Element | null | undefined): Row | undefined {
    return this.window.shown.find((row) => row.element === element)
  }

  paint(): void {
    const { picks, max } = this.#wiring.selection
    if (max) for (const { element, value } of this.window.shown) element.ariaSelected = `${picks.has(value)}`
  }

  #grow(count?: number): void {
    const { query, window } = this
    window.grow(count)
    this.paint()
    const [create] = this.#wiring.parts.all('create')
    const phrase = wordsOf(query).join(' ')
    if (!create) return
    create.hidden =
      !phrase || !this.results.answers(query) || window.matches.some((row) => foldedText(row)[0] === phrase)
    create.role = create.hidden ? null : 'option'
    ;(create.lastChild as Node).textContent = this.#wiring.text('create', { query })
    this.#listbox.append(create)
  }

  async #load(cursor?: string): Promise<void> {
    const { results, window, query } = this
    const { host, selection, sync, emit } = this.#wiring
    const loading = results.load(query, cursor)
    this.#showState()
    try {
      const page = await loading
      if (!page) return
      // A list that is only refreshed stays where the person has scrolled it.
      const top = results.answers(query) ? this.#listbox.scrollTop : 0
      if (!cursor) results.forget(new Set([...this.#leading, ...selection.picks.keys()]))
      const added = results.add(page, query)
      sync()
      if (cursor) {
        // Rows that lead the list are not shown a second time.
        const listed = new Set(window.matches.map(({ value }) => value))
        window.matches.push(...added.filter(({ value }) => !listed.has(value)))
        this.#grow()
        this.#showState()
      } else this.render(top)
      // A short page may leave nothing to scroll.
      if (results.next) this.extend()
    } catch (status) {
      this.retry = () => this.#load(cursor)
      const isSignedOut = status === 401 && emit('unauthorized', { retry: this.retry }, true)
      // A listener may have retried already.
      if (results.pending || !host.isConnected) return
      this.#showState(isSignedOut ? 'signed-out' : results.query === undefined ? 'failed' : 'failed-later')
    }
  }

  #showState(failure?: Notice): void {
    const { parts, say } = this.#wiring
    const { pending, query, total } = this.results
    const { matches, shown } = this.window
    this.#hasFailed = !!failure
    this.#listbox.ariaBusy = `${!!pending}`
    const state = failure ?? (pending ? 'loading' : matches.length ? undefined : 'empty')
    const count = Math.max(total, matches.length)
    let message = this.#wiring.text(count > shown.length ? 'resultsOf' : 'results', { count, shown: shown.length })
    for (const notice of ['loading', 'empty', 'failed', 'failed-later', 'signed-out'] as const) {
      // Once there are rows, the filter's own spinner tells of loading.
      const text = parts.toggle(notice, state === notice && (notice !== 'loading' || query === undefined))
      if (state === notice) message = text
    }
    say(message)
  }
}
