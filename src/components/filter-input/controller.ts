import { isComposing } from '../../browser/navigation.js'
import { type CaretTerm, termAt } from '../../query/caret.js'
import { quote, writeValue } from '../../query/scan.js'
import { fold } from '../../text/fold.js'
import { autoUpdate } from './auto-update.js'
import { highlighter } from './highlighter.js'
import { recentSearches } from './recent.js'
import type { Parts } from './setup.js'
import { suggester } from './suggester.js'

const PAUSE = 150
// For text that may be half of something else: the start of a key, an unknown name, an unconverted syllable.
const LONG_PAUSE = 1000

/** Wires the parts to the input's events. Returns the function to call after a script has changed the text. */
export function connect(parts: Parts): (finished?: boolean) => void {
  const { host, input, grammar, signal, part } = parts
  const recent = recentSearches(parts)
  const results = autoUpdate(parts)
  const paint = highlighter(parts, refresh)
  const { navigation, show, loading } = suggester(parts, recent, refresh)
  let text = input.value
  // Set while the person is at work in the input. Enter, leaving and accepting a value end that.
  let caret: number | undefined
  let term: CaretTerm | undefined
  let composing = false
  let submitted = false

  const on = <Type extends Event>(target: EventTarget, type: string, listener: (event: Type) => void): void =>
    target.addEventListener(type, listener as EventListener, { signal })

  /** How long to wait before updating the results, or nothing while they would flash empty. */
  function pause(): number | undefined {
    const typed = fold(term?.typed ?? '')
    if (term?.rule?.type === 'lookup' && typed) {
      const { options } = navigation
      if (typed === '@me' || options.some((row) => fold(row.dataset.value ?? '') === typed)) return PAUSE
      return options.length || loading() ? undefined : LONG_PAUSE
    }
    const mayBeKey = typed
      ? [...grammar.keys(), 'and', 'or', 'not'].some((key) => key.startsWith(typed))
      : input.value[(caret ?? 0) - 1] === '-'
    return composing || (!term?.rule && mayBeKey) ? LONG_PAUSE : PAUSE
  }

  function refresh(): void {
    results.later(paint(caret) ? undefined : pause())
    if (text === input.value) return
    text = input.value
    host.dispatchEvent(new CustomEvent('filter-input:change', { bubbles: true, detail: { value: text } }))
  }

  function follow(): void {
    caret = input.selectionEnd ?? 0
    term = input.selectionStart === caret ? termAt(input.value, caret, grammar) : undefined
    show(term)
    refresh()
  }

  function rest(finished?: boolean): void {
    caret = term = undefined
    show()
    refresh()
    if (finished) results.now()
  }

  function restore(): void {
    input.value = new URLSearchParams(location.search).get(input.name) ?? input.defaultValue
    submitted = false
    results.reset()
    rest()
  }

  function remember(): void {
    if (!input.ariaInvalid) recent.remember(text.trim())
  }

  /** Only `execCommand` makes a change that the browser can undo. */
  function replace(start: number, end: number, insert: string): void {
    input.focus()
    // Moving the selection away first ends the run of typing, which one undo would otherwise take back as well.
    input.select()
    input.setSelectionRange(start, end)
    if (document.execCommand(insert ? 'insertText' : 'delete', false, insert)) return
    input.setRangeText(insert, start, end, 'end')
    input.dispatchEvent(new Event('input', { bubbles: true }))
  }

  function accept(row: HTMLElement): void {
    const { value = '', recent: action } = row.dataset
    if (action && !value) {
      recent.act(action)
      rest()
      follow()
    } else if (term) {
      const { start, end, rule } = term
      const written = rule ? (rule.type === 'text' && value !== '@me' ? quote(value) : writeValue(value)) : value
      replace(start, end, rule && !/^[\s),]/.test(text.slice(end)) ? `${written} ` : written)
      if (rule || action) rest(true)
    }
  }

  on<InputEvent>(input, 'input', (event) => {
    composing = event.isComposing
    if (input.matches(':focus')) follow()
    else rest()
  })
  on(input, 'compositionend', () => {
    composing = false
    refresh()
  })
  on(input, 'focus', follow)
  on(input, 'click', () => navigation.options.length || follow())
  on(document, 'selectionchange', () => {
    if (caret !== undefined && (input.selectionEnd !== caret || (term && input.selectionStart !== caret))) follow()
  })
  on(input, 'blur', () => {
    caret = term = undefined
    show()
    // A problem that appeared at once would move whatever is being clicked.
    setTimeout(() => {
      if (signal.aborted) return
      refresh()
      if (host.dataset.autoUpdate && caret === undefined && text !== input.defaultValue) remember()
    }, PAUSE)
  })

  on<KeyboardEvent>(input, 'keydown', (event) => {
    const { key } = event
    const { active, options } = navigation
    let handled = false
    if (isComposing(event)) return
    if (key === 'Enter') {
      if (active) accept(active)
      else {
        rest()
        remember()
      }
      handled = !!active || results.now(true)
    } else if (key === 'Escape') {
      handled = options.length > 0
      show()
    } else if (!event.shiftKey && !event.ctrlKey && !event.metaKey && (active || /^Arrow[DU]/.test(key))) {
      handled = navigation.move(key)
      if (!options.length && key === 'ArrowDown') {
        follow()
        // Left to itself, Down would move the caret away from the term, to the end of the text.
        handled = !!term
      }
    }
    if (handled) event.preventDefault()
  })

  for (const name of ['list', 'clear']) on(part(name), 'mousedown', (event) => event.preventDefault())
  on(part('list'), 'click', (event) => {
    const row = (event.target as Element).closest<HTMLElement>('[role=option]')
    if (row) accept(row)
  })
  on(part('clear'), 'click', () => {
    replace(0, text.length, '')
    rest(true)
  })

  on(document, 'submit', ({ target, defaultPrevented }) => {
    if (target !== input.form) return
    submitted = !defaultPrevented
    rest()
    remember()
  })
  // The event comes before the form's values change.
  on(document, 'reset', ({ target }) => target === input.form && setTimeout(rest))
  // A page that Back brings out of the cache still holds the query that led away from it.
  on(window, 'pageshow', () => (submitted ? restore() : refresh()))
  on(window, 'popstate', () => host.dataset.autoUpdate && restore())

  show()
  paint()
  if (input.matches(':focus')) follow()
  return rest
}
