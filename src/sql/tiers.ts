import { ALWAYS, all, any, not } from './logic.js'
import { anyContains, contains, equalsAny, startsWith } from './match-text.js'
import type { SqlCondition, SqlDialect, SqlText } from './types.js'

// Past this, a search is a pasted text. It still finds its rows, without the cost of ranking them word by word.
const MOST_RANKED_WORDS = 8

/** The rows that hold every word, best first: exact, prefix, word starts and the rest, judged by the first column. */
export function rankedTiers(texts: readonly SqlText[], words: readonly string[], dialect: SqlDialect): SqlCondition[] {
  const [first] = texts
  if (!first) return [ALWAYS]
  const distinct = [...new Set(words)]
  const matches = all(distinct.map((word) => anyContains(texts, word, dialect)))
  if (words.length > MOST_RANKED_WORDS) return [matches]

  const label = { column: first.column, folded: first.folded }
  const exact = equalsAny(label, [words.join(' ')], dialect)
  const prefix = startsWith(label, words.join(' '), dialect)
  const startsAWord = (word: string): SqlCondition =>
    any([startsWith(label, word, dialect), contains(label, ` ${word}`, dialect), contains(label, `-${word}`, dialect)])
  const wordStarts = all(distinct.map(startsAWord))
  const tiers = [[exact], [prefix, not(exact)], [wordStarts, not(prefix)], [not(wordStarts)]]
  return tiers.map((conditions) => all([matches, ...conditions]))
}
