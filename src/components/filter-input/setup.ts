import type { Grammar, GrammarEntry } from '../../query/grammar.js'
import type { ProblemMessages } from '../../query/problems.js'
import type { Message } from '../../text/format.js'

/** What the server tells the element, as JSON in `data-setup`. */
export interface Setup {
  grammar: GrammarEntry[]
  /** For the initial text's values from long lists: `key:value` and its problem, which is empty if it has none. */
  verdicts: [string, string][]
  messages: ProblemMessages & { count: Message }
  locale: string
  /** Whether a Field has marked the input as invalid. */
  invalid?: boolean
}

/** Markup written by hand may leave out any of it. A message that is left out reads as empty. */
export function readSetup(host: HTMLElement): Setup {
  const given: Partial<Setup> = JSON.parse(host.dataset.setup ?? '{}')
  const messages = new Proxy({ ...given.messages } as Setup['messages'], {
    get: (own, name: keyof Setup['messages']) => own[name] ?? '',
  })
  return { grammar: [], verdicts: [], locale: 'en', ...given, messages }
}

/** What the element's parts share, for as long as it is connected. */
export interface Parts {
  host: HTMLElement
  input: HTMLInputElement
  setup: Setup
  grammar: Grammar
  signal: AbortSignal
  /** The child with the class `wn-filter-<name>`. */
  part(name: string): HTMLElement
}

/** How many problems stand under the input at once. */
export const MOST_PROBLEMS = 5
