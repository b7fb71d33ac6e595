import { fold } from '../text/fold.js'

/** A character, and what `fold` makes of it. */
export type Spelling = [character: string, folded: string]

const BLOCK = 128
// Letters with case or compatibility forms end here. Later planes hold ideographs only.
const END = 0x20000
const ACCENT = /^[\p{sc=Inherited}\p{sc=Hebrew}]$/u

/** By each character of their folded form. Those that fold to nothing are under the empty string. */
let byTarget: Map<string, Spelling[]> | undefined

function foldInWord(character: string): string {
  const alone = fold(character)
  // An accent goes only after a letter. The voicing marks of kana are no accents: they make another letter.
  const isAccent = ACCENT.test(character) && !/[\u3099\u309a\ufe00-\ufe0f]/.test(character)
  return isAccent && fold(`1q${character}`) === '1q' ? '' : alone
}

/** Reads the table from `fold` itself, so that the two cannot drift apart. */
function readSpellings(): Map<string, Spelling[]> {
  const table = new Map<string, Spelling[]>()
  for (let start = 0; start < END; start += BLOCK) {
    if (start >= 0xd800 && start < 0xe000) continue
    const characters = Array.from({ length: BLOCK }, (_, offset) => String.fromCodePoint(start + offset))
    const sample = `q${characters.join('q')}`
    if (fold(sample) === sample) continue
    for (const character of characters) {
      const folded = foldInWord(character)
      if (folded === character) continue
      for (const target of folded ? new Set(folded) : ['']) {
        const list = table.get(target) ?? []
        list.push([character, folded])
        table.set(target, list)
      }
    }
  }
  return table
}

/** The characters that have to be folded for `needle` to be found. No other can be a part of a match. */
export function spellingsOf(needle: string): Spelling[] {
  byTarget ??= readSpellings()
  const found = new Map<string, string>()
  for (const target of new Set([...needle, ''])) {
    for (const [character, folded] of byTarget.get(target) ?? []) {
      if (folded || !needle.includes(character)) found.set(character, folded)
    }
  }
  return [...found]
}
