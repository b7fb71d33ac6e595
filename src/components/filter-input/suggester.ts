import { announcer } from '../../browser/announcer.js'
import { coalescer, fetchFragment, loadItemList } from '../../browser/fragments.js'
import { Navigation } from '../../browser/navigation.js'
import type { CaretTerm } from '../../query/caret.js'
import { fold } from '../../text/fold.js'
import { format } from '../../text/format.js'
import { nearest } from '../../text/typos.js'
import type { Recent } from './recent.js'
import type { Parts } from './setup.js'

export interface Suggester {
  navigation: Navigation
  /** Shows the suggestions for a term. Without one, it closes the list. */
  show(term?: CaretTerm): void
  /** Whether an answer is on its way. */
  loading(): boolean
}

/** Of the rows that came with the page, those that fit the term. */
function rowsInPage(host: HTMLElement, { rule, typed, earlier }: CaretTerm): Node[] {
  const template = host.querySelector<HTMLTemplateElement>(`template[data-key~="${rule?.key ?? ':'}"]`)
  const rows = (template?.content.cloneNode(true) as DocumentFragment | undefined)?.children ?? []
  return ([...rows] as HTMLElement[]).filter(({ dataset }) => {
    const value = fold(dataset.value ?? '')
    return (
      !earlier.some(({ text }) => fold(text) === value) &&
      (dataset.keywords?.includes(` ${fold(typed)}`) || (rule?.choices && nearest(fold(typed), [value])))
    )
  })
}

/** The list under the input. `onLoad` is called when an answer has come, or failed to. */
export function suggester({ host, input, setup, signal, part }: Parts, recent: Recent, onLoad: () => void): Suggester {
  const list = part('list')
  const navigation = new Navigation(input, list)
  const announce = announcer(part('status'), signal)
  const soon = coalescer()
  let request: AbortController | undefined
  let place: string | undefined

  function render(rows: Node[]): void {
    const current = navigation.active?.dataset.value
    list.replaceChildren(...rows)
    for (const row of list.querySelectorAll('.wn-item')) row.role = 'option'
    const { options } = navigation
    const count = options.length
    navigation.activate(options.find((row) => current && row.dataset.value === current))
    list.hidden = !count
    // In the top layer no ancestor clips it. Only an anchor can hold it under the input there.
    if (CSS.supports('anchor-scope:all') && list.isConnected) {
      list.popover ||= 'manual'
      list.togglePopover(!!count)
    }
    if (!navigation.active) list.scrollTop = 0
    input.ariaExpanded = `${!!count}`
    announce(() => (count ? format(setup.messages.count, { count }, setup.locale) : ''))
  }

  function show(term?: CaretTerm): void {
    request?.abort()
    request = undefined
    navigation.activate()
    const [before, after] = term && !input.value ? recent.rows() : [[], []]
    // Rows for the same word stay until the next ones come, so that the list does not flicker.
    const here = term && `${term.start}${term.rule?.key}${!input.value}`
    const src = host.getAttribute('src')
    if (!term || here !== place) render(before)
    place = here
    if (!term) return

    const own = new AbortController()
    request = own
    soon(async () => {
      const root = src && (await loadItemList(fetchFragment, src, { q: term.term }, own.signal).catch(() => {}))
      if (own.signal.aborted) return
      request = undefined
      render([...before, ...(root ? root.children : rowsInPage(host, term)), ...after])
      onLoad()
    })
  }

  signal.addEventListener('abort', () => request?.abort())
  return { navigation, show, loading: () => !!request }
}
