import { fold } from './fold.js'

/** The folded words of what a person typed. */
export const wordsOf = (query: string): string[] => fold(query).split(' ').filter(Boolean)

const WORD_CHARACTER = /[\p{L}\p{N}]/u

function startsAWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (at === 0 || !WORD_CHARACTER.test(text.charAt(at - 1))) return true
  }
  return false
}

/**
 * Makes a function that ranks a folded label and its other folded text against `words`. Lower is better: 0 exact,
 * 1 prefix, 2 word starts, 3 substrings, 4 found only with the other text. No match is -1.
 */
export function ranker(words: readonly string[]): (label: string, other: string) => number {
  const phrase = words.join(' ')
  return (label, other) => {
    let inLabel = true
    for (const word of words) {
      if (label.includes(word)) continue
      if (!other.includes(word)) return -1
      inLabel = false
    }
    if (!inLabel) return 4
    if (label.startsWith(phrase)) return label === phrase ? 0 : 1
    return words.every((word) => startsAWord(label, word)) ? 2 : 3
  }
}

/** Where folded `words` stand in unfolded `text`, as sorted `[start, end)` offsets that do not overlap. */
export function findWords(text: string, words: readonly string[]): [number, number][] {
  if (!words.length) return []
  // Folding changes lengths (ß is ss), so each folded unit remembers the character it came from.
  const origins: [number, number][] = []
  let folded = ''
  for (const { 0: character, index } of text.matchAll(/.[\p{M}ﾞﾟ]*/gsu)) {
    folded += fold(character)
    while (origins.length < folded.length) origins.push([index, index + character.length])
  }

  const found = new Set<number>()
  for (const word of words) {
    for (let at = word ? folded.indexOf(word) : -1; at >= 0; at = folded.indexOf(word, at + word.length)) {
      for (let unit = 0; unit < word.length; unit++) found.add(at + unit)
    }
  }

  const ranges: [number, number][] = []
  origins.forEach(([start, end], unit) => {
    if (!found.has(unit)) return
    const last = ranges.at(-1)
    if (last && last[1] >= start) last[1] = end
    else ranges.push([start, end])
  })
  return ranges
}
