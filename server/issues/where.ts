import { sql } from 'kysely'
import type { Query } from 'winnow-ui/query'
import { type SqlCondition, type SqlField, type SqlMapping, type SqlTest, toSql } from 'winnow-ui/sql'
import type { LinkTable, Store } from './schema.js'
import { planForSqlite } from './sqlite-plan.js'

const linked = (table: LinkTable): SqlMapping => ({
  column: `${table}.value`,
  folded: true,
  from: table,
  on: { [`${table}.issue_id`]: 'issues.id' },
})

/** Where the filter's fields are kept. */
const FIELDS: Record<string, SqlField> = {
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

/** Makes the function that turns a query, or a variant of it with another state, into a condition on `issues`. */
export async function conditionsFor(store: Store, query: Query, me: string): Promise<(query: Query) => SqlCondition> {
  const options = { dialect: store.dialect, me, now: new Date() }
  if (store.dialect === 'postgres') return (variant) => toSql(variant, { ...options, fields: FIELDS })

  const withField = (variant: Query, field: SqlField): SqlCondition =>
    toSql(variant, { ...options, fields: { ...FIELDS, title: field, label: field, assignee: field } })
  // A dry run tells which words, labels and assignees the query asks about.
  const tests: SqlTest[] = []
  withField(query, (test) => {
    tests.push(test)
    return sql`true`
  })
  const { narrowed, field } = await planForSqlite(store, query, tests)
  return (variant) => sql`${narrowed} and ${withField(variant, field)}`
}
