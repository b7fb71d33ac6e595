import { fold } from '../text/fold.js'

// Folding every row is most of a search's time. Most letters fold to one letter whatever stands around them, so in
// text made of those a regular expression finds the same matches, and nothing has to be copied.

const BLOCKS = [
  [0x20, 0x24f], // Latin
  [0x2bb, 0x2bc], // apostrophes that are letters
  [0x386, 0x481], // Greek, Cyrillic
  [0x1e00, 0x1eff], // more Latin
  [0x2010, 0x201f], // dashes, quotes
] as const
const LONGEST_PATTERN = 32

interface Alphabet {
  /** For each folded letter, the escapes of all that fold to it. */
  spellings: Map<string, string>
  /** Finds a character that has to go through `fold`. */
  other: RegExp
}

let alphabet: Alphabet | undefined

function createAlphabet(): Alphabet {
  const spellings = new Map<string, string>()
  for (const [first, last] of BLOCKS) {
    for (let code: number = first; code <= last; code++) {
      const folded = fold(String.fromCharCode(code))
      const escaped = `\\u${code.toString(16).padStart(4, '0')}`
      if (folded.length === 1) spellings.set(folded, (spellings.get(folded) ?? '') + escaped)
    }
  }
  return { spellings, other: new RegExp(`[^${[...spellings.values()].join('')}]`) }
}

/** Makes tests that equal `fold(text).includes(part)`. Those of one maker share the folding of the latest text. */
export function containsMaker(): (part: string) => (text: string) => boolean {
  alphabet ??= createAlphabet()
  const { spellings, other } = alphabet
  let latest = ''
  let folded = ''
  const foldOnce = (text: string): string => {
    if (text !== latest) folded = fold(text)
    latest = text
    return folded
  }

  return (part) => {
    if (part.length > LONGEST_PATTERN) return (text) => foldOnce(text).includes(part)
    const pattern = new RegExp([...part].map((letter) => `[${spellings.get(letter) ?? ''}]`).join(''))
    return (text) => (other.test(text) ? foldOnce(text).includes(part) : pattern.test(text))
  }
}
