/** How many insertions, deletions, changes and swaps of neighbours turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      row[j] = Math.min(
        (previous[j] ?? 0) + 1,
        (row[j - 1] ?? 0) + 1,
        (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (twoBack[j - 2] ?? 0) + 1 : Infinity,
      )
    }
    twoBack = previous
    previous = row
  }
  return previous[b.length] ?? 0
}

/** The candidate that `word` is most likely a misspelling of, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined
  let limit = Math.min(4, Math.max(1, Math.ceil(word.length / 3)))
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit) continue
    const distance = editDistance(word, candidate)
    if (distance > limit) continue
    best = candidate
    limit = distance - 1
  }
  return best
}

/** Whether `text`, from offset `at`, starts with `word` give or take one typo. */
export function startsWithTypo(text: string, word: string, at: number): boolean {
  let same = 0
  while (same < word.length && text[at + same] === word[same]) same++
  const rest = word.slice(same + 1)
  const here = at + same
  return (
    text.startsWith(rest, here + 1) ||
    text.startsWith(rest, here) ||
    text.startsWith(word.slice(same), here + 1) ||
    text.startsWith(rest.charAt(0) + word.charAt(same) + rest.slice(1), here)
  )
}
