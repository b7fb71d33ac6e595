import assert from 'node:assert/strict'
import { Hono } from 'hono'
import { sql } from 'kysely'
import { fragment, type Source } from 'winnow-ui'
import { fold } from 'winnow-ui/query'
import { citySource, placeOf } from '../../fragments/cities.js'
import { openCities } from '../../server/cities/database.js'
import type { CityDatabase } from '../../server/cities/schema.js'
import { searchTerms } from '../../server/cities/search-index.js'
import { median, race, type Task } from '../support/measure.js'
import { DATA } from '../support/servers.js'
import { spread } from '../support/tables.js'
import type { Suite, Timing } from '../support/types.js'

const TENTH = 13_523
// Common and rare letters and pairs, words, several words, and queries that nothing matches.
const QUERIES = ['a', 'e', 'q', 'an', 'sa', 'zq', 'san', 'ing', 'berlin', 'san jose', 'a e i', 'de la', 'xyzzy']

const compact = new Intl.NumberFormat('en', { notation: 'compact' })

/** The same table without the index. It has folded names to compare, and ranks only exact and prefix matches. */
function likeScan(db: CityDatabase): Source {
  return {
    async search({ query, limit }) {
      const text = fold(query)
      const cities = await db
        .selectFrom('cities')
        .select(['id', 'name', 'country', 'region', 'population'])
        .where(({ and, eb }) => and(text.split(' ').map((word) => eb('folded', 'like', `%${word}%`))))
        .orderBy(sql`case when folded = ${text} then 0 when folded like ${`${text}%`} then 1 else 2 end`)
        .orderBy('rank')
        .limit(limit)
        .execute()
      const items = cities.map((city) => ({
        value: `${city.id}`,
        label: city.name,
        description: placeOf(city),
        trailing: city.population === null ? undefined : compact.format(city.population),
      }))
      return { items }
    },
    lookup: async () => [],
  }
}

async function openTenth(): Promise<CityDatabase> {
  const db = await openCities(`${DATA}/tenth`)
  if (!(await db.selectFrom('cities').select('rank').where('rank', '>', TENTH).limit(1).executeTakeFirst())) return db
  await db.transaction().execute(async (trx) => {
    await trx.deleteFrom('cities').where('rank', '>', TENTH).execute()
    await sql`insert into city_search (city_search) values ('delete-all')`.execute(trx)
    for (const { rank, folded } of await trx.selectFrom('cities').select(['rank', 'folded']).execute()) {
      await trx
        .insertInto('city_search')
        .values({ rowid: rank, terms: searchTerms(folded) })
        .execute()
    }
    await sql`insert into city_search (city_search) values ('optimize')`.execute(trx)
  })
  return db
}

/** Winnow's and the scan's timings for each query. */
async function measure(db: CityDatabase, rounds: number): Promise<Timing[][]> {
  const app = new Hono().get('/index', fragment(citySource(db))).get('/scan', fragment(likeScan(db)))
  const cities = await db.selectFrom('cities').select(['id', 'folded']).execute()
  const results: Timing[][] = []
  for (const query of QUERIES) {
    const words = query.split(' ')
    const matches = new Set(
      cities.filter(({ folded }) => words.every((word) => folded.includes(word))).map(({ id }) => id),
    )
    const get = (path: string) => async (): Promise<string> => (await app.request(`${path}?q=${query}`)).text()
    const tasks: Task<string>[] = [
      { name: 'Winnow', role: 'winnow', work: get('/index') },
      { name: 'A `LIKE` scan', role: 'peer', work: get('/scan') },
    ]
    function check(html: string, name: string): void {
      const ids = new Set([...html.matchAll(/data-value="(\d+)"/g)].map(([, id]) => Number(id)))
      assert.equal(ids.size, Math.min(50, matches.size), `${name} has the wrong number of rows for "${query}"`)
      for (const id of ids) assert(matches.has(id), `${name} lists city ${id} for "${query}"`)
    }
    results.push(await race(tasks, { rounds, calls: 3, check }))
  }
  return results
}

/** Each contestant's own slowest query. */
const worstOf = (results: Timing[][]): Timing[] =>
  [0, 1].flatMap((index) =>
    results
      .flatMap((timings) => timings[index] ?? [])
      .toSorted((a, b) => median(a.samples) - median(b.samples))
      .slice(-1),
  )

export const run: Suite = async ({ rounds = 9 }) => {
  const tenth = await measure(await openTenth(), rounds)
  const full = await measure(await openCities(DATA), rounds)
  const title = 'Search 135,233 cities, worst query'
  return [
    { title, unit: 'ms', timings: worstOf(full), tenth: worstOf(tenth), target: 0.15, isHeadline: true },
    {
      title: 'Query',
      head: ['Winnow, ms', 'Scan, ms', 'Ratio'],
      rows: full.map(([ours, scan], index) => [
        `\`${QUERIES[index]}\``,
        ...[ours, scan].map((timing) => spread(timing?.samples ?? [])),
        (median(ours?.samples ?? []) / median(scan?.samples ?? [])).toFixed(2),
      ]),
    },
  ]
}
