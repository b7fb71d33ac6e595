import { fold } from '../text/fold.js'
import type { Grammar, Rule } from './grammar.js'
import { type Piece, scan, type Token, writeValue } from './scan.js'
import { closeOff, glue } from './tidy.js'
import type { Meaning } from './tree.js'
import { readValue } from './values.js'

/** The terms that an edit is about: those of one qualifier that are, or are not, negated. */
export interface Target {
  grammar: Grammar
  rule: Rule
  negated?: boolean
}

interface Term extends Token {
  /** Whether the whole query depends on it: no bracket is around it and no `OR` beside it. */
  required: boolean
}

const hasOuterOr = (tokens: Token[]): boolean => {
  let depth = 0
  return tokens.some(({ kind }) => {
    depth += kind === '(' ? 1 : kind === ')' ? -1 : 0
    return !depth && kind === 'OR'
  })
}

function findTerms(text: string, { grammar, rule, negated = false }: Target): Term[] {
  const { tokens } = scan(text, grammar)
  const outerOr = hasOuterOr(tokens)
  const terms: Term[] = []
  const brackets: boolean[] = []
  let not = false
  for (const token of tokens) {
    const { kind } = token
    const flipped: boolean = not !== !!brackets.at(-1)
    if (kind === '(') brackets.push(flipped)
    if (kind === ')') brackets.pop()
    if (token.rule === rule && flipped === negated) terms.push({ ...token, required: !outerOr && !brackets.length })
    if (kind !== 'stray') not = kind === 'NOT' && !not
  }
  return terms
}

/** Equal for two spellings of one value, such as `1k` and `1,000`. */
const identity = (text: string, meaning?: Meaning): string =>
  fold(JSON.stringify(meaning?.type === 'invalid' ? text : (meaning ?? '')))

const matches = ({ rule }: Target, value: string) => {
  const wanted = identity(value, readValue(rule, value))
  return ({ text, meaning }: Piece): boolean => identity(text, meaning) === wanted
}

// A number's commas are its own, so it needs no quotes for them.
const write = ({ rule }: Target, value: string): string =>
  rule.type === 'number' && !/[^\w,.<>=*+-]/.test(value) ? value : writeValue(value)

const splice = (text: string, start: number, end: number, insert = ''): string =>
  text.slice(0, start) + insert + text.slice(end)

/** Takes a term out, with the `NOT`s, brackets and operator that would be left without it. */
function cutTerm(text: string, grammar: Grammar, term: Token): string {
  const tokens = scan(text, grammar).tokens.filter(({ kind }) => kind !== 'stray')
  const kind = (index: number) => tokens[index]?.kind ?? ')'
  let first = tokens.findIndex(({ start }) => start === term.start)
  let last = first
  for (;;) {
    if (kind(first - 1) === 'NOT' || kind(first - 1) === 'AND') first--
    else if (kind(first - 1) === '(' && kind(last + 1) === ')') [first, last] = [first - 1, last + 1]
    else break
  }
  const leads = !first || kind(first - 1) === '('
  if (kind(last + 1) === 'AND' && (leads || kind(first - 1) === 'OR')) last++
  else if (kind(last + 1) === 'OR' && (leads || kind(first - 1) === 'OR')) last++
  else if (kind(first - 1) === 'OR' && kind(last + 1) === ')') first--

  const before = text.slice(0, tokens[first]?.start)
  const after = text.slice(tokens[last]?.end ?? text.length)
  if (leads) return before + after.trimStart()
  return glue(before.trimEnd(), /^(?:[\s)]|$)/.test(after) ? after : ` ${after}`, grammar)
}

/** The values that the text gives the qualifier, each once. A choice is spelt as its filter spells it. */
export function readValues(text: string, target: Target): string[] {
  const values = new Map<string, string>()
  for (const { text: typed, meaning } of findTerms(text, target).flatMap(({ pieces }) => pieces)) {
    const id = identity(typed, meaning)
    if (meaning && !values.has(id)) values.set(id, meaning.type === 'string' ? meaning.value : typed)
  }
  return [...values.values()]
}

export const hasValue = (text: string, target: Target, value: string): boolean =>
  findTerms(text, target).some(({ pieces }) => pieces.some(matches(target, value)))

/** Removes one value wherever it stands, or without `value` every term of the qualifier. */
export function removeValue(text: string, target: Target, value?: string): string {
  const unwanted = value === undefined ? () => true : matches(target, value)
  const term = findTerms(text, target).findLast(({ pieces }) => pieces.some(unwanted))
  if (!term) return text
  const kept = term.pieces.filter((piece) => piece.meaning && !unwanted(piece))
  const list = kept.map(({ start, end }) => text.slice(start, end)).join()
  const edited = list ? setList(text, target.grammar, term, list) : cutTerm(text, target.grammar, term)
  return removeValue(edited, target, value)
}

/** Gives a term other values, and keeps a word that touched its closing quote apart from them. */
function setList(text: string, grammar: Grammar, term: Token, list: string): string {
  const apart = /[^\s)]/.test(text.charAt(term.end)) ? ' ' : ''
  return glue(text.slice(0, term.pieces[0]?.start) + list + apart, text.slice(term.end), grammar)
}

function append(text: string, { grammar, rule, negated }: Target, list: string): string {
  const scanned = scan(text, grammar)
  if (scanned.refusal) return text
  const { tokens } = scanned
  // A dangling operator would take hold of the new term, and a stray bracket would close the one added here.
  let cut = text.length
  while (/AND|OR|NOT|stray/.test(tokens.at(-1)?.kind ?? '')) cut = tokens.pop()?.start ?? cut
  let rest = closeOff(text.slice(0, cut), scanned, grammar)
  if (hasOuterOr(tokens)) {
    for (const { kind, start, end } of tokens) if (kind === 'stray') rest = splice(rest, start, end, ' ')
    rest = glue(`(${rest.trimEnd()}`, ')', grammar)
  }
  return `${rest}${/\S$/.test(rest) ? ' ' : ''}${negated ? '-' : ''}${rule.key}:${list}`
}

/**
 * Adds a value. With `any` it joins the qualifier's comma list, and otherwise gets a term of its own. A term that
 * demands the opposite is dropped.
 */
export function addValue(text: string, target: Target, value: string, any = target.rule.type === 'choice'): string {
  if (!readValue(target.rule, value) || hasValue(text, target, value)) return text
  const opposite = { ...target, negated: !target.negated }
  const isValue = matches(target, value)
  const contradicted = findTerms(text, opposite).some(({ required, pieces }) => required && pieces.some(isValue))
  const rest = contradicted ? removeValue(text, opposite, value) : text

  const joins = any && target.rule.type !== 'number'
  const term = findTerms(rest, target).findLast(
    ({ required, pieces }) => required && (joins || !pieces.some(({ meaning }) => meaning)),
  )
  if (!term) return append(rest, target, write(target, value))
  const typed = term.pieces
    .filter(({ meaning }) => meaning)
    .map(({ start, end, text, quote }) => (quote === 'open' ? writeValue(text) : rest.slice(start, end)))
  return setList(rest, target.grammar, term, [...typed, write(target, value)].join())
}

/** Makes `values` the qualifier's only values, or with `from` puts them in the place of that one. */
export function replaceValues(text: string, target: Target, values: readonly string[], from?: string): string {
  const wanted = values.filter((value) => readValue(target.rule, value))
  const replaced = from === undefined ? () => true : matches(target, from)
  const terms = findTerms(text, target).filter(({ pieces }) => pieces.some(replaced))
  if (!wanted.length) return removeValue(text, target, from)
  const list = wanted.map((value) => write(target, value)).join()
  if (!terms.length) return from === undefined ? append(text, target, list) : text
  // From the end, so that the earlier terms' offsets hold.
  return terms.reduceRight((edited, term, index) => {
    if (from === undefined)
      return index ? cutTerm(edited, target.grammar, term) : setList(edited, target.grammar, term, list)
    const pieces = term.pieces.map((piece) => (replaced(piece) ? list : text.slice(piece.start, piece.end)))
    return setList(edited, target.grammar, term, pieces.join())
  }, text)
}
