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
  const isAccent = ACCENT.test(character) && !/\u3099|\u309a/.test(character)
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
  return [...new Map([...new Set(needle)].flatMap((target) => byTarget?.get(target) ?? []))]
}

/** The accents and invisible characters that `needle` ignores, as the inside of a class for GLOB or a regex. */
export function ignoredBy(needle: string): string {
  byTarget ??= readSpellings()
  const held = new Set(needle)
  const ranges: [first: number, last: number][] = []
  for (const [character] of byTarget.get('') ?? []) {
    if (held.has(character)) continue
    const code = character.codePointAt(0) ?? 0
    const range = ranges.at(-1)
    if (range?.[1] === code - 1) range[1] = code
    else ranges.push([code, code])
  }
  return ranges.map(([first, last]) => `${String.fromCodePoint(first)}-${String.fromCodePoint(last)}`).join('')
}
