// A trigram index cannot find one or two letters, nor tell the start of a word from its middle. So each name is
// indexed with marks that make a trigram of all of these, and every tier of a search is one read of the index.
import { sql } from 'kysely'
import type { SqlCondition } from 'winnow-ui/sql'

const NAME_START = '\x01'
const NAME_END = '\x02'
const WORD_START = '\x03'
const GAP = '\x04'

// biome-ignore lint/suspicious/noControlCharactersInRegex: no name holds these, and the marks are among them
const IN_NO_NAME = /[\0-\x1f\p{Cs}]/u
// No name is longer, and FTS5 takes its time over a long phrase.
const LONGEST_NAME = 80
const LATER_WORD = /(?<=[^\p{L}\p{N}])(?=(\S+))/gu

/** What is indexed for a folded name. With printable marks, `le puy` is `^^le puy$__puy` and `~l~le~e~p~pu~uy~y`. */
export function searchTerms(folded: string): string {
  const laterWords = [...folded.matchAll(LATER_WORD)].map(([, word]) => WORD_START + WORD_START + word)
  const letters = [...folded].map((letter) => (letter === ' ' ? GAP : letter + GAP + letter))
  return NAME_START + NAME_START + folded + NAME_END + laterWords.join('') + GAP + letters.join('')
}

const phrase = (text: string): string => `"${text.replaceAll('"', '""')}"`

/** `mark` twice before one letter makes a trigram. A longer text needs it once. */
const after = (mark: string, text: string): string => phrase(([...text].length > 1 ? mark : mark + mark) + text)

function anywhere(word: string): string {
  const { length } = [...word]
  return phrase(length === 1 ? word + GAP + word : length === 2 ? word + GAP : word)
}

/** The cities that hold every folded word, best first: exact, prefix, word starts, and the rest. */
export function searchTiers(words: string[]): SqlCondition[] {
  const name = words.join(' ')
  const distinct = [...new Set(words)]
  if (IN_NO_NAME.test(name) || distinct.some((word) => word.length > LONGEST_NAME)) return []
  const exact = phrase(NAME_START + name + NAME_END)
  const prefix = after(NAME_START, name)
  const wordStarts = distinct.map((word) => `(${after(NAME_START, word)} OR ${after(WORD_START, word)})`).join(' AND ')
  const substrings = distinct.map(anywhere).join(' AND ')
  const tiers =
    name.length > LONGEST_NAME
      ? [substrings]
      : [exact, `${prefix} NOT ${exact}`, `(${wordStarts}) NOT ${prefix}`, `(${substrings}) NOT (${wordStarts})`]
  return tiers.map((tier) => sql`city_search match ${tier}`)
}
