import { sql } from 'kysely'
import type { Query } from 'winnow-ui/query'
import type { SqlCondition } from 'winnow-ui/sql'
import { orderOf } from '../../fragments/issues-filter.js'
import { type FullIssue, withRelations } from './read.js'
import type { Issue, Store } from './schema.js'
import { type Counts, findMatches } from './search/matches.js'
import { without } from './states.js'

const PAGE_SIZE = 25

/** A place in an order: the sorted column's value, and the issue's number to settle ties. */
export type Cursor = [value: number, id: number]

export interface PageRequest {
  after?: Cursor
  before?: Cursor
}

export interface IssuePage {
  issues: FullIssue[]
  counts: Counts
  previous?: PageRequest
  next?: PageRequest
}

async function readPage({ db }: Store, query: Query, where: SqlCondition, { after, before }: PageRequest) {
  const { column, direction } = orderOf(query)
  const cursorOf = (issue?: Issue): Cursor | undefined => issue && [issue[column], issue.id]

  /** One row more than a page, which tells whether another page follows. */
  async function walk(way: 'asc' | 'desc', from?: Cursor): Promise<Issue[]> {
    const rows = db.selectFrom('issues').selectAll().where(where).orderBy(column, way).orderBy('id', way)
    if (!from) return rows.limit(PAGE_SIZE + 1).execute()
    const [value, id] = from.map((part) => sql<number>`cast(${part} as bigint)`) as [never, never]
    const past = way === 'asc' ? '>' : '<'
    // The rest of the tie, then what follows it. Each is one range of an index, however long the tie.
    const tied = await rows
      .where(column, '=', value)
      .where('id', past, id)
      .limit(PAGE_SIZE + 1)
      .execute()
    if (tied.length > PAGE_SIZE) return tied
    return [
      ...tied,
      ...(await rows
        .where(column, past, value)
        .limit(PAGE_SIZE + 1 - tied.length)
        .execute()),
    ]
  }

  const earlier = before ? await walk(direction === 'asc' ? 'desc' : 'asc', before) : []
  if (earlier.length > PAGE_SIZE) {
    const issues = earlier.slice(0, PAGE_SIZE).reverse()
    return { issues, previous: { before: cursorOf(issues[0]) }, next: { after: cursorOf(issues.at(-1)) } }
  }
  const later = after && !before ? await walk(direction, after) : []
  // Going back to the start, or on past the end, leads to the first page.
  const found = later.length > 0 ? later : await walk(direction)
  const issues = found.slice(0, PAGE_SIZE)
  return {
    issues,
    previous: later.length > 0 ? { before: cursorOf(issues[0]) } : undefined,
    next: found.length > PAGE_SIZE ? { after: cursorOf(issues.at(-1)) } : undefined,
  }
}

/** One page of a query's issues, in the order that its `sort:` names. */
export async function findIssues(store: Store, query: Query, me: string, request: PageRequest): Promise<IssuePage> {
  // Left in, `a OR sort:created-asc` would match everything.
  const { where, counts } = await findMatches(store, without(query, 'sort'), me, {
    size: PAGE_SIZE,
    column: orderOf(query).column,
  })
  const page = await readPage(store, query, where, request)
  return { ...page, counts, issues: await withRelations(store, page.issues) }
}
