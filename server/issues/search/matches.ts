import { sql } from 'kysely'
import type { Query } from 'winnow-ui/query'
import type { SqlCondition } from 'winnow-ui/sql'
import { lastIssueNumber } from '../read.js'
import type { IssueState, Store } from '../schema.js'
import { inState, isInState, without } from '../states.js'
import { searchPostgres } from './postgres.js'
import { isListed, type Numbers, scanFor } from './search.js'
import { searchSqlite } from './sqlite.js'

// An exact count reads every match. In a tracker larger than this, counting stops early.
const LARGEST_COUNTED = 20_000
const COUNT_LIMIT = 1000

export interface Count {
  count: number
  /** There are more than `count`. */
  isCut: boolean
}

export type Counts = Record<IssueState | 'total', Count>

export interface Matches {
  /** Selects them from `issues`. */
  where: SqlCondition
  counts: Counts
}

interface Tally {
  found: number
  /** Their numbers as JSON, if there are few. */
  list: string | null
}

/** Counts until `limit` is passed, and lists what it found unless that is more than `mostListed`. */
async function tally({ db, dialect }: Store, numbers: Numbers, limit: number, mostListed?: number): Promise<Tally> {
  const json = dialect === 'sqlite' ? sql`json_group_array(id)` : sql`cast(json_agg(id) as text)`
  const list = mostListed ? sql`case when count(*) <= ${mostListed} then coalesce(${json}, '[]') end` : sql`null`
  const { rows } = await sql<Tally>`select count(*) as found, ${list} as list
    from (${numbers} limit ${Math.max(limit, mostListed ?? 0) + 1}) as matches`.execute(db)
  return rows[0] as Tally
}

/**
 * Counts a query's matches, and finds the cheaper way to a page of them. Few matches are listed and then sorted. Many
 * are met by walking the sort order. The two cost the same at the square root of the page's size times the table's.
 */
export async function findMatches(
  store: Store,
  query: Query,
  me: string,
  page: { size: number; column: string },
): Promise<Matches> {
  const size = await lastIssueNumber(store)
  const limit = size > LARGEST_COUNTED ? COUNT_LIMIT : LARGEST_COUNTED
  const scope = { me, now: new Date(), size, readsAll: limit >= size }
  const search = (store.dialect === 'sqlite' ? searchSqlite : searchPostgres)(store, scope)
  const { numbers, isExact } = await search.matches(query)
  const breakEven = Math.ceil(Math.sqrt(page.size * size))
  // Where each match means reading issues, no more are sought than the count needs.
  const { found, list } = await tally(store, numbers, limit, isExact ? breakEven : Math.min(breakEven, limit))
  const listed = list === null ? undefined : isListed(store, list)

  const isBothTabs = without(query, 'state').text === query.text
  async function countTab(state: IssueState): Promise<number> {
    if (isInState(query, state)) return found
    // The plus keeps SQLite from the index on the state.
    const column = store.dialect === 'sqlite' ? sql`+state` : sql`state`
    const inTab =
      isBothTabs && listed
        ? scanFor(sql`${listed} and ${column} = ${state}`)
        : (await search.matches(inState(query, state))).numbers
    return (await tally(store, inTab, listed && isBothTabs ? found : limit)).found
  }
  const open = await countTab('open')
  const closed = isBothTabs && (listed || found <= limit) ? found - open : await countTab('closed')

  const cut = (count: number): Count => ({ count: Math.min(count, limit), isCut: count > limit })
  return {
    where: listed ?? search.where(query, page.column),
    counts: { open: cut(open), closed: cut(closed), total: cut(found) },
  }
}
