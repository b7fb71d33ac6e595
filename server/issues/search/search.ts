import { type RawBuilder, sql } from 'kysely'
import type { Query } from 'winnow-ui/query'
import type { SqlCondition, SqlField } from 'winnow-ui/sql'
import type { LinkTable, Store } from '../schema.js'

/** A statement whose one column, `id`, has each issue's number once, in any order. */
export type Numbers = RawBuilder<unknown>

export interface Scope {
  me: string
  now: Date
  /** The last issue's number. */
  size: number
  /** Every match will be counted, so that no scan can stop early. */
  readsAll: boolean
}

export interface Lookup {
  numbers: Numbers
  /** They come from an index alone, with no issue read. */
  isExact: boolean
}

/** One database's ways to a query's issues. */
export interface Search {
  /** Finds matches through the indexes, however rare they are. */
  matches(query: Query): Promise<Lookup>
  /** Tests rows of `issues` as they come in the order of `column`, which is quick while matches are common. */
  where(query: Query, column: string): SqlCondition
}

const linked = (table: LinkTable): SqlField => ({
  column: `${table}.value`,
  folded: true,
  from: table,
  on: { [`${table}.issue_id`]: 'issues.id' },
})

/** Where the filter's fields are kept. */
export const FIELDS: Record<string, SqlField> = {
  title: { column: 'issues.folded', folded: true },
  state: { column: 'issues.state', folded: true },
  author: { column: 'issues.author', folded: true },
  milestone: { column: 'issues.milestone', folded: true },
  label: linked('issue_labels'),
  assignee: linked('issue_assignees'),
  created: { column: 'issues.created', dates: 'milliseconds' },
  updated: { column: 'issues.updated', dates: 'milliseconds' },
  sort: () => sql`true`,
}

/** `list` is numbers in JSON. Either planner takes it for short, and so looks each issue up instead of scanning. */
export const isListed = ({ dialect }: Store, list: string): SqlCondition =>
  dialect === 'sqlite'
    ? sql`issues.id in (select value from json_each(${list}))`
    : sql`issues.id = any (array(select cast(json_array_elements_text(${list}) as integer)))`

export const scanFor = (condition: SqlCondition): Numbers => sql`select id from issues where ${condition}`
