import { sql } from 'kysely'
import type { Item } from 'winnow-ui'
import { fold, type Query } from 'winnow-ui/query'
import { type SqlField, toSql } from 'winnow-ui/sql'
import type { City, CityDatabase } from './schema.js'

const PAGE_SIZE = 25

/** A page starts after one rank or ends before one, so the last page costs what the first does. */
export interface PageRequest {
  after?: number
  before?: number
}

export interface CityPage {
  cities: City[]
  total: number
  previous?: PageRequest
  next?: PageRequest
}

/** Where the filter's fields are in the table. */
function fieldsFor(countries: Item[]): Record<string, SqlField> {
  const codes = new Map(countries.map(({ value, label }) => [fold(label), fold(value)]))
  return {
    name: { column: 'folded', folded: true, fts5: { table: 'city_search', rowid: 'rank' } },
    // `country:norway` is as good as `country:NO`. The only other test is `has:country`, and every city has one.
    country: (test) =>
      test.type === 'equals' ? sql`country in (${sql.join(test.values.map((v) => codes.get(v) ?? v))})` : sql`true`,
    is: { cases: { capital: sql`capital = 1` } },
  }
}

/** Makes the function that finds one page of a query's cities, the largest first. */
export function cityFinder(
  db: CityDatabase,
  countries: Item[],
): (query: Query, page: PageRequest) => Promise<CityPage> {
  const fields = fieldsFor(countries)

  return async (query, { after = 0, before }) => {
    const matching = db.selectFrom('cities').where(toSql(query, { dialect: 'sqlite', fields }))
    const { total, first, last } = await matching
      .select(({ fn }) => [fn.countAll<number>().as('total'), fn.min('rank').as('first'), fn.max('rank').as('last')])
      .executeTakeFirstOrThrow()
    if (total === 0) return { cities: [], total }

    // A link to a page past either end, perhaps from another query, leads to the page at that end.
    const end = after >= last ? last + 1 : before
    const page =
      end !== undefined && end > first
        ? matching.where('rank', '<', end).orderBy('rank', 'desc')
        : matching.where('rank', '>', after).orderBy('rank')
    const cities = (await page.selectAll().limit(PAGE_SIZE).execute()).sort((a, b) => a.rank - b.rank)
    const top = cities[0]?.rank ?? first
    const bottom = cities.at(-1)?.rank ?? last
    return {
      cities,
      total,
      previous: top > first ? { before: top } : undefined,
      next: bottom < last ? { after: bottom } : undefined,
    }
  }
}
