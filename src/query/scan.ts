import { fold } from '../text/fold.js'
import type { Grammar, Rule } from './grammar.js'
import type { Meaning, TextRange } from './tree.js'
import { readValue } from './values.js'

export const MAX_LENGTH = 4096
export const MAX_DEPTH = 32

/** A word, a phrase or one value of a qualifier. Its range includes its quotes. */
export interface Piece extends TextRange {
  text: string
  quote?: 'closed' | 'open'
  /** Only a qualifier's value has one, once something is typed. */
  meaning?: Meaning
}

export interface Token extends TextRange {
  /** A minus is a `NOT`. A `stray` is a closing bracket that closes nothing. */
  kind: 'term' | '(' | ')' | 'stray' | 'AND' | 'OR' | 'NOT'
  /** Set on a term that is a qualifier. */
  rule?: Rule
  /** A term's text, or a qualifier's values, the empty ones too. */
  pieces: Piece[]
}

/** A query as a flat list, which is all that highlighting, suggesting and editing need. */
export interface Scan {
  tokens: Token[]
  /** How many brackets are left open. */
  depth: number
  /** The limit that the query broke. It then has no tokens. */
  refusal?: 'tooLong' | 'tooDeep'
}

const QUOTES = '"“”„‟«»″＂〝〞〟'
// Control characters count as spaces: nobody means them, and PostgreSQL refuses NUL.
const SPACES = '\\s\\0-\\x1f\\x85'
const SPACE = new RegExp(`[${SPACES}]*`, 'y')
const MINUS = new RegExp(`-(?=[^-)${SPACES}])`, 'y')
const OPERATOR = new RegExp(`(?:AND|OR|NOT)(?![^()${QUOTES}${SPACES}])`, 'y')
const KEY = new RegExp(`[^:：()${QUOTES}${SPACES}]+[:：]`, 'y')
const BARE = new RegExp(`[^,()${QUOTES}${SPACES}]*`, 'y')
const UNTIL_QUOTE = new RegExp(`[^\\\\${QUOTES}]*`, 'y')
const BACKSLASHES = /\\*/y
const QUOTE = new RegExp(`[${QUOTES}]`, 'y')
const NEEDS_QUOTES = new RegExp(`[,()${QUOTES}${SPACES}]`)
const ESCAPABLE = new RegExp(`(\\\\*)([${QUOTES}]|$)|\\\\+`, 'g')

/** Where a match of the sticky `pattern` at `at` ends: at `at` itself if there is none. */
function skip(pattern: RegExp, source: string, at: number): number {
  pattern.lastIndex = at
  return pattern.test(source) ? pattern.lastIndex : at
}

/** Backslashes are ordinary text, except directly before a quote: there a pair is one, and an odd one escapes it. */
function readQuoted(source: string, start: number): Piece {
  let text = ''
  let end = start + 1
  while (end < source.length) {
    const slashesAt = skip(UNTIL_QUOTE, source, end)
    const after = skip(BACKSLASHES, source, slashesAt)
    const slashes = after - slashesAt
    const quoted = skip(QUOTE, source, after) > after
    text += source.slice(end, quoted ? slashesAt + (slashes >> 1) : after)
    end = quoted ? after + 1 : after
    if (quoted && slashes % 2 === 0) return { start, end, text, quote: 'closed' }
    if (quoted) text += source[after]
  }
  return { start, end, text, quote: 'open' }
}

function readPiece(source: string, start: number, inList: boolean): Piece {
  if (skip(QUOTE, source, start) > start) return readQuoted(source, start)
  // Brackets that open inside a word belong to it, as in `parse()`.
  for (let end = start, open = 0; ; end++) {
    end = skip(BARE, source, end)
    const next = source[end]
    if (next === '(') open++
    else if (next === ')' && open) open--
    else if (next !== ',' || inList) return { start, end, text: source.slice(start, end) }
  }
}

function readTerm(source: string, start: number, grammar: Grammar): Token {
  let at = skip(KEY, source, start)
  const rule = at > start ? grammar.get(fold(source.slice(start, at - 1))) : undefined
  const pieces: Piece[] = []
  if (!rule) at = start
  for (;;) {
    const piece = readPiece(source, at, !!rule && rule.type !== 'number')
    pieces.push(piece)
    if (rule) piece.meaning = readValue(rule, piece.text)
    if (!rule || source[piece.end] !== ',') return { kind: 'term', start, end: piece.end, rule, pieces }
    at = piece.end + 1
  }
}

/** Splits a query into tokens in one pass. */
export function scan(source: string, grammar: Grammar): Scan {
  if (source.length > MAX_LENGTH) return { tokens: [], depth: 0, refusal: 'tooLong' }
  const tokens: Token[] = []
  let depth = 0
  let afterMinus = -1
  for (let start = skip(SPACE, source, 0); start < source.length; ) {
    const char = source[start]
    let end = start + 1
    let kind: Token['kind'] | undefined
    if (char === '(') {
      if (++depth > MAX_DEPTH) return { tokens: [], depth: 0, refusal: 'tooDeep' }
      kind = char
    } else if (char === ')') {
      kind = depth ? char : 'stray'
      if (depth) depth--
    } else if (skip(MINUS, source, start) > start) {
      kind = 'NOT'
      afterMinus = end
    } else if (start !== afterMinus) {
      end = skip(OPERATOR, source, start)
      kind = source.slice(start, end) as Token['kind']
    }
    const token: Token = kind ? { kind, start, end, rule: undefined, pieces: [] } : readTerm(source, start, grammar)
    tokens.push(token)
    start = skip(SPACE, source, token.end)
  }
  return { tokens, depth }
}

/** `text` in straight quotes, escaped so that it reads back the same. */
export const quote = (text: string): string =>
  `"${text.replace(ESCAPABLE, (run, slashes?: string, mark?: string) => (slashes === undefined ? run : slashes + slashes + (mark && `\\${mark}`)))}"`

/** A value as it stands after a qualifier's colon: in quotes where it needs them. */
export const writeValue = (text: string): string => (NEEDS_QUOTES.test(text) ? quote(text) : text)
