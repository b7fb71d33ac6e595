import { formatter } from '../../i18n/intl.js'

const WORD = /[\p{L}\p{N}][^\s._@-]*/gu
// Two letters of these scripts would join into a word, or be too wide for the circle.
const ONE_LETTER = /[\p{sc=Arabic}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u

const firstCharacter = (text: string): string =>
  formatter(Intl.Segmenter, 'en').segment(text).containing(0)?.segment ?? ''

/** The first letters of a name's first and last word. */
export function initialsOf(name: string, locale: string): string {
  const [first = name.trim(), ...others] = name.replace(/(?<=\S)@.*|\([^()]*\)\s*$/g, '').match(WORD) ?? []
  const start = firstCharacter(first)
  const letters = ONE_LETTER.test(start) ? [start] : [start, firstCharacter(others.at(-1) ?? '')]
  // The capital of one letter may be two, as with ß and ligatures.
  return letters.map((letter) => firstCharacter(letter.toLocaleUpperCase(locale))).join('')
}
