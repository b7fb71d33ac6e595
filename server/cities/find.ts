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
    const { total } = await matching.select(({ fn }) => fn.countAll<number>().as('total')).executeTakeFirstOrThrow()
    if (total === 0) return { cities: [], total }

    // One row more than a page tells whether another page follows.
    const rows = matching.selectAll().limit(PAGE_SIZE + 1)

    async function forwards(start: number): Promise<CityPage> {
      const found = await rows.where('rank', '>', start).orderBy('rank').execute()
      // A link past the end, perhaps from another query, leads to the last page.
      if (found.length === 0) return { ...(await backwards(start + 1)), next: undefined }
      const cities = found.slice(0, PAGE_SIZE)
      const next = found.length > PAGE_SIZE ? { after: cities.at(-1)?.rank } : undefined
      return { cities, total, next, previous: start > 0 ? { before: cities[0]?.rank } : undefined }
    }

    async function backwards(end: number): Promise<CityPage> {
      const found = await rows.where('rank', '<', end).orderBy('rank', 'desc').execute()
      if (found.length <= PAGE_SIZE) return forwards(0)
      const cities = found.slice(0, PAGE_SIZE).reverse()
      return { cities, total, previous: { before: cities[0]?.rank }, next: { after: cities.at(-1)?.rank } }
    }

    return before === undefined ? forwards(after) : backwards(before)
  }
}
