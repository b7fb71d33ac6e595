import assert from 'node:assert/strict'
import * as liqe from 'liqe'
import searchQuery, { type SearchParserResult } from 'search-query-parser'
import { defineFilter, fold, toPredicate } from 'winnow-ui/query'
import { type City, largestCities } from '../support/cities.js'
import { race, scaled } from '../support/measure.js'
import type { Comparison, Suite, Timing } from '../support/types.js'

const filter = defineFilter({
  text: ['name'],
  qualifiers: { country: { type: 'lookup' }, featureCode: { type: 'lookup' }, population: { type: 'number' } },
})

// What all three can read. search-query-parser has no OR, brackets or comparisons.
const FLAT = 'country:BR -featureCode:PPLC "santa rita" sul'
const FLAT_OPTIONS = {
  keywords: ['country', 'featureCode'],
  tokenize: true,
  alwaysArray: true,
  offsets: false,
} as const
const NESTED = '(country:BR OR country:MX) AND population:>50000 AND NOT featureCode:PPLC'

async function parseFlat(rounds: number): Promise<Comparison> {
  const options = { ...FLAT_OPTIONS, keywords: [...FLAT_OPTIONS.keywords] }
  const timings = await race<unknown>(
    [
      { name: 'Winnow', role: 'winnow', work: () => filter.parse(FLAT).tree },
      { name: '`liqe`', role: 'peer', work: () => liqe.parse(FLAT) },
      { name: '`search-query-parser`', role: 'peer', work: (): SearchParserResult => searchQuery.parse(FLAT, options) },
    ],
    { rounds, calls: 2000, check: holds(['BR', 'PPLC', 'santa rita', 'sul']) },
  )
  return { title: 'Parse a flat query', unit: 'µs', timings: scaled(timings, 1000), target: 1 }
}

async function parseNested(rounds: number): Promise<Comparison> {
  const timings = await race<unknown>(
    [
      { name: 'Winnow', role: 'winnow', work: () => filter.parse(NESTED).tree },
      { name: '`liqe`', role: 'peer', work: () => liqe.parse(NESTED) },
    ],
    { rounds, calls: 2000, check: holds(['BR', 'MX', 'PPLC']) },
  )
  return { title: 'Parse a query with brackets', unit: 'µs', timings: scaled(timings, 1000), target: 1 }
}

/** Each parser has a tree of its own, in which these must stand as whole values. */
const holds =
  (values: string[]) =>
  (tree: unknown, name: string): void => {
    const json = JSON.stringify(tree).toLowerCase()
    for (const value of values) assert(json.includes(`"${value.toLowerCase()}"`), `${name} did not read ${value}`)
  }

interface Search {
  ours: string
  theirs: string
  test(city: City): boolean
}

const QUALIFIERS: Search = {
  ours: NESTED,
  theirs: NESTED,
  test: ({ country, population, featureCode }) =>
    (country === 'BR' || country === 'MX') && population > 50_000 && featureCode !== 'PPLC',
}

// liqe does not ignore accents, so this is a word that no name spells with one.
const TEXT: Search = { ours: 'field', theirs: 'name:field', test: ({ name }) => fold(name).includes('field') }

function filterRows({ ours, theirs, test }: Search, count: number, rounds: number): Promise<Timing[]> {
  // Through JSON, as rows arrive in an app. Sorting left them scattered in memory, where even reading them is not linear.
  const fields = ['cityId', 'name', 'country', 'featureCode', 'population']
  const cities: City[] = JSON.parse(JSON.stringify(largestCities(count), fields))
  // Sorted, because liqe lists the rows of an OR one side after the other.
  const idsOf = (rows: readonly City[]): string => `${rows.map(({ cityId }) => cityId).sort()}`
  const expected = idsOf(cities.filter(test))
  assert(expected.length > 0)
  return race<readonly City[]>(
    [
      { name: 'Winnow', role: 'winnow', work: () => cities.filter(toPredicate(filter.parse(ours))) },
      { name: '`liqe`', role: 'peer', work: () => liqe.filter(liqe.parse(theirs), cities) },
    ],
    {
      rounds,
      calls: 200_000 / count,
      check: (found, name) => assert(idsOf(found) === expected, `${name} found other rows`),
    },
  )
}

export const run: Suite = async ({ rounds = 15 }) => {
  const filtering = async (title: string, search: Search, isHeadline: boolean): Promise<Comparison> => ({
    title,
    unit: 'ms',
    timings: await filterRows(search, 100_000, rounds),
    tenth: await filterRows(search, 10_000, rounds),
    target: 1,
    isHeadline,
  })
  return [
    await parseFlat(rounds),
    await parseNested(rounds),
    await filtering('Filter 100,000 rows by qualifiers', QUALIFIERS, true),
    await filtering('Filter 100,000 rows by a word', TEXT, false),
  ]
}
