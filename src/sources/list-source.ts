import { fold } from '../text/fold.js'
import { ranker, wordsOf } from '../text/match.js'
import { startsWithTypo } from '../text/typos.js'
import { CursorError } from './cursor-error.js'
import type { Item, SearchRequest, Source } from './types.js'

export interface ListSourceOptions {
  /** Among equally good matches, a higher number comes first. Asked at each search, so it may change. */
  boost?: (item: Item) => number | undefined
}

interface Entry {
  item: Item
  label: string
  other: string
}

// One typo in a shorter word matches nearly anything.
const SHORTEST_TYPO = 3

const toEntry = (item: Item): Entry => ({
  item,
  label: fold(item.label),
  other: fold(`${item.description ?? ''} ${item.keywords ?? ''}`),
})

const ledByValue = (entry: Entry): Entry => ({ ...entry, label: `${fold(String(entry.item.value))} ${entry.label}` })

/** Whether all words but one are there, and that one is a typo away from the start of a word. */
function matchesWithTypo({ label, other }: Entry, words: string[]): boolean {
  const text = `${label} ${other}`
  const [word, second] = words.filter((each) => !text.includes(each))
  if (word === undefined || second !== undefined || word.length < SHORTEST_TYPO) return false
  for (const { index } of text.matchAll(/[\p{L}\p{N}]+/gu)) if (startsWithTypo(text, word, index)) return true
  return false
}

/** The matching items in tiers, best first. */
function findTiers(entries: Entry[], query: string): Item[][] {
  const words = wordsOf(query)
  if (words.length === 0) return [entries.map(({ item }) => item)]
  const rank = ranker(words)
  const tiers: Item[][] = [[], [], [], [], []]
  for (const { item, label, other } of entries) {
    const tier = rank(label, other)
    if (tier >= 0) tiers[tier]?.push(item)
  }
  if (tiers.some((tier) => tier.length > 0)) return tiers
  return [entries.filter((entry) => matchesWithTypo(entry, words)).map(({ item }) => item)]
}

/** The items that match `query`, best first. */
export const searchList = (items: readonly Item[], query: string): Item[] => findTiers(items.map(toEntry), query).flat()

function sortByBoost(items: Item[], boost: NonNullable<ListSourceOptions['boost']>): Item[] {
  return items
    .map((item) => ({ item, weight: boost(item) || 0 }))
    .sort((a, b) => b.weight - a.weight)
    .map(({ item }) => item)
}

function readOffset(cursor: string | undefined): number {
  if (cursor && !/^\d{1,9}$/.test(cursor)) throw new CursorError()
  return Number(cursor ?? 0)
}

/**
 * A source over items in memory. It ranks exact, prefix, word and substring matches, then by `boost`, then in the
 * given order, and forgives one typo when nothing else matches. Of items that share a value, the first is kept.
 *
 * @example
 * const people = listSource([{ value: 'ada', label: 'Ada Lovelace' }], { boost: (item) => recent.get(item.value) })
 */
export function listSource(items: Iterable<Item>, { boost }: ListSourceOptions = {}): Source {
  const byValue = new Map<string, Item>()
  for (const item of items) if (!byValue.has(item.value)) byValue.set(item.value, item)
  const entries = [...byValue.values()].map(toEntry)
  // For each name that rows lead with, the entries as they were last asked for.
  const prepared: Partial<Record<'label' | 'value', { locale?: string; entries: Entry[] }>> = {}

  function inOrder(locale: string | undefined, name: 'label' | 'value'): Entry[] {
    if (!locale && name === 'label') return entries
    const last = prepared[name]
    if (last && last.locale === locale) return last.entries
    const named = name === 'label' ? [...entries] : entries.map(ledByValue)
    if (locale) {
      const { compare } = new Intl.Collator(locale, { numeric: true })
      named.sort((a, b) => compare(a.item[name], b.item[name]))
    }
    prepared[name] = { locale, entries: named }
    return named
  }

  return {
    async search({ query, limit, cursor, signal, alphabetical, showValue }: SearchRequest) {
      signal?.throwIfAborted()
      const start = readOffset(cursor)
      const tiers = findTiers(inOrder(alphabetical, showValue ? 'value' : 'label'), query)
      const matches = ([] as Item[]).concat(...(boost ? tiers.map((tier) => sortByBoost(tier, boost)) : tiers))
      const end = start + limit
      return {
        items: matches.slice(start, end),
        next: end < matches.length ? `${end}` : undefined,
        total: matches.length,
      }
    },
    async lookup(values) {
      return values.flatMap((value) => byValue.get(value) ?? [])
    },
  }
}
