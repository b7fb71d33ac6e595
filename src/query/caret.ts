import type { Grammar, Rule } from './grammar.js'
import { type Piece, scan } from './scan.js'
import type { TextRange } from './tree.js'

/** The word or value that is being typed. Its range is what a suggestion replaces. */
export interface CaretTerm extends TextRange {
  /** Set in a qualifier's value. */
  rule?: Rule
  /** The word or value up to the caret, without its quote. */
  typed: string
  /** The whole term up to the caret, with its key. */
  term: string
  /** The values before this one in a comma list. */
  earlier: Piece[]
}

const SEPARATOR = /^(?:[\s),]|$)/

/** What is being typed at `caret`. Inside a phrase, a key or the middle of a word, nothing is. */
export function termAt(text: string, caret: number, grammar: Grammar): CaretTerm | undefined {
  const { tokens, refusal } = scan(text.slice(0, caret), grammar)
  const last = tokens.pop()
  const {
    rule,
    start = caret,
    pieces = [],
    kind,
  } = last?.end === caret ? last : ({} as Partial<NonNullable<typeof last>>)
  const piece = pieces.pop()
  const term = text.slice(start, caret)
  const rest = text.slice(caret)
  if (!rule || !piece) {
    if (refusal || piece?.quote || !SEPARATOR.test(rest) || (kind && !piece && kind !== '(')) return
    // A minus that nothing follows yet has been read as a word.
    const typed = piece && term !== '-' ? term : ''
    return { start: caret - typed.length, end: caret, typed, term: typed, earlier: [] }
  }

  // The value goes on after the caret, unless that is the next qualifier or an open quote has swallowed it.
  const whole = scan(text.slice(start), grammar).tokens[0]?.pieces[pieces.length]
  const end = start + (whole?.end ?? 0)
  const goesOn = whole?.quote
    ? whole.quote === 'closed' && SEPARATOR.test(text.slice(end))
    : !scan(rest, grammar).tokens[0]?.rule
  return { start: piece.start, end: whole && goesOn ? end : caret, rule, typed: piece.text, term, earlier: pieces }
}
