import { ranker, wordsOf } from '../../text/match.js'
import { foldedText, type Row } from './row.js'

/** Decides whether a row of a local list matches what was typed. */
export type FilterFunction = (item: HTMLElement, query: string) => boolean

/** What each phrase has matched, in the given order. It holds for as long as the rows are the same. */
export type Found = Map<string, Row[]>

function ranked(rows: Row[], query: string, found: Found): Row[] {
  const words = wordsOf(query)
  const phrase = words.join(' ')
  if (!phrase) return rows
  const rank = ranker(words)
  const tiers: Row[][] = [[], [], [], [], []]
  // One more letter can only narrow the matches.
  const candidates = found.get(phrase) ?? found.get(phrase.slice(0, -1).trim()) ?? rows
  const matches = candidates.filter((row) => {
    const folded = foldedText(row)
    const tier = rank(folded[0], folded[1])
    // Reading an array at -1 takes V8's slow path, and most rows do not match.
    return tier >= 0 && tiers[tier]?.push(row)
  })
  found.set(phrase, matches)
  return ([] as Row[]).concat(...tiers)
}

/** The rows that match, best first, with each group together under its best match. */
export function matchRows(rows: Row[], query: string, found: Found, filter?: FilterFunction): Row[] {
  const matches = filter ? rows.filter(({ element }) => filter(element, query)) : ranked(rows, query, found)
  if (!matches.some(({ group }) => group)) return matches
  const groups = new Map<Row['group'], Row[]>()
  for (const row of matches) groups.get(row.group)?.push(row) ?? groups.set(row.group, [row])
  return ([] as Row[]).concat(...groups.values())
}
