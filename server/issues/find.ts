import { sql } from 'kysely'
import type { Query } from 'winnow-ui/query'
import type { SqlCondition } from 'winnow-ui/sql'
import { orderOf } from '../../fragments/issues-filter.js'
import { type FullIssue, lastIssueNumber, withRelations } from './read.js'
import type { Issue, IssueState, Store } from './schema.js'
import { inState, isInState } from './states.js'
import { conditionsFor } from './where.js'

const PAGE_SIZE = 25
// An exact count reads every match. In a tracker larger than this, counting stops early.
const LARGEST_COUNTED = 20_000
const COUNT_LIMIT = 1000

/** A place in an order: the sorted column's value, and the issue's number to settle ties. */
export type Cursor = [value: number, id: number]

export interface PageRequest {
  after?: Cursor
  before?: Cursor
}

export interface Count {
  count: number
  /** There are more than `count`. */
  isCut: boolean
}

export interface IssuePage {
  issues: FullIssue[]
  counts: Record<IssueState | 'total', Count>
  previous?: PageRequest
  next?: PageRequest
}

const without = (query: Query, key: string): Query => query.remove(key).remove(key, undefined, { negated: true })

/** `all` is every match, where one page holds them. A rare query is the costly one, and then need not run again. */
async function countMatches(
  store: Store,
  query: Query,
  toCondition: (query: Query) => SqlCondition,
  all?: Issue[],
): Promise<IssuePage['counts']> {
  const limit = (await lastIssueNumber(store)) > LARGEST_COUNTED ? COUNT_LIMIT : LARGEST_COUNTED
  async function count(variant: Query): Promise<number> {
    const matches = store.db
      .selectFrom('issues')
      .select(sql`1`.as('one'))
      .where(toCondition(variant))
      .limit(limit + 1)
    const counted = store.db.selectFrom(matches.as('matches')).select(({ fn }) => fn.countAll<number>().as('count'))
    return (await counted.executeTakeFirstOrThrow()).count
  }
  const isBothTabs = without(query, 'state').text === query.text
  const isTab = (state: IssueState): boolean => isInState(query, state)
  const countTab = (state: IssueState): number | Promise<number> =>
    all && (isBothTabs || isTab(state))
      ? all.filter((issue) => issue.state === state).length
      : count(inState(query, state))
  const [open, closed] = await Promise.all([countTab('open'), countTab('closed')])
  const ofTabs = isBothTabs ? open + closed : isTab('open') ? open : isTab('closed') ? closed : undefined
  const total = ofTabs ?? all?.length ?? (await count(query))
  const cut = (found: number): Count => ({ count: Math.min(found, limit), isCut: found > limit })
  return { open: cut(open), closed: cut(closed), total: cut(total) }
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
  const terms = without(query, 'sort')
  const toCondition = await conditionsFor(store, terms, me)
  const page = await readPage(store, query, toCondition(terms), request)
  const counts = await countMatches(store, terms, toCondition, page.previous || page.next ? undefined : page.issues)
  return { ...page, counts, issues: await withRelations(store, page.issues) }
}
