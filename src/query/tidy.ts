import type { Grammar } from './grammar.js'
import { MAX_LENGTH, quote, type Scan, scan } from './scan.js'

/** Joins two texts. A closing bracket stands apart from a word that would take it as its own, such as `f(`. */
export function glue(before: string, after: string, grammar: Grammar): string {
  const swallows = after[0] === ')' && scan(`${before})`, grammar).tokens.at(-1)?.kind === 'term'
  return swallows ? `${before} ${after}` : before + after
}

/** The text with its last quote and its brackets closed, so that more can follow. */
export function closeOff(source: string, { tokens, depth }: Scan, grammar: Grammar): string {
  const last = tokens.at(-1)?.pieces.at(-1)
  const quoted = last?.quote === 'open' ? source.slice(0, last.start) + quote(last.text) : source
  return glue(quoted, ')'.repeat(depth), grammar)
}

/** The text as typed, with straight quotes and nothing left open. */
export function tidy(source: string, scanned: Scan, grammar: Grammar): string {
  let straight = ''
  for (const { pieces } of scanned.tokens) {
    for (const { start, end, quote } of pieces) {
      if (quote) straight += `${source.slice(straight.length, start)}"`
      if (quote === 'closed') straight += `${source.slice(start + 1, end - 1)}"`
    }
  }
  straight += source.slice(straight.length)
  const closed = closeOff(straight, scanned, grammar)
  return closed.length > MAX_LENGTH ? straight : closed
}
