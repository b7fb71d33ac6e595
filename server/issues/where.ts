import { type RawBuilder, sql } from 'kysely'
import type { Query } from 'winnow-ui/query'
import { type SqlCondition, type SqlField, type SqlMapping, type SqlTest, toSql } from 'winnow-ui/sql'
import type { LinkTable, Store } from './schema.js'

// With fewer matches than this, fetching them all beats walking the sort order until a page is full.
const FEW = 10_000
const MOST_PROBES = 8
const TRIGRAM = 3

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

/** The numbers of the issues that pass a test, where one of SQLite's indexes holds them. */
function indexedMatches(test: SqlTest): RawBuilder<unknown> | undefined {
  if (test.type === 'contains' && [...test.text].length >= TRIGRAM) {
    return sql`select rowid from issue_search(${`"${test.text.replaceAll('"', '""')}"`})`
  }
  if (test.type !== 'equals') return undefined
  const table: LinkTable = test.key === 'label' ? 'issue_labels' : 'issue_assignees'
  return sql`select issue_id from ${sql.table(table)} where value in (${sql.join(test.values)})`
}

/** What a test that an index could serve comes to when each row is asked in turn. */
function rowByRow(test: SqlTest): SqlCondition {
  if (test.type === 'contains') return sql`instr(issues.folded, ${test.text}) > 0`
  const table: LinkTable = test.key === 'label' ? 'issue_labels' : 'issue_assignees'
  const among = test.type === 'equals' ? sql`and value in (${sql.join(test.values)})` : sql``
  return sql`exists (select 1 from ${sql.table(table)} where issue_id = issues.id ${among})`
}

const withTests = (field: SqlField): Record<string, SqlField> => ({
  ...FIELDS,
  title: field,
  label: field,
  assignee: field,
})

/** SQLite cannot tell a rare word or label from a common one, and they need opposite plans. So this counts them first. */
async function sqliteFields({ db }: Store, query: Query, me: string): Promise<Record<string, SqlField>> {
  const tests = new Map<string, SqlTest>()
  const collect = (test: SqlTest): SqlCondition => {
    tests.set(JSON.stringify(test), test)
    return sql`true`
  }
  toSql(query, { dialect: 'sqlite', me, fields: withTests(collect) })

  const common = new Set<string>()
  for (const [name, test] of [...tests].slice(0, MOST_PROBES)) {
    const matches = indexedMatches(test)
    if (matches && (await sql`${matches} limit 1 offset ${FEW}`.execute(db)).rows.length > 0) common.add(name)
  }
  return withTests((test) => {
    const matches = common.has(JSON.stringify(test)) ? undefined : indexedMatches(test)
    return matches ? sql`issues.id in (${matches})` : rowByRow(test)
  })
}

/** Makes the function that turns a query, or a variant of it with another state, into a condition on `issues`. */
export async function conditionsFor(store: Store, query: Query, me: string): Promise<(query: Query) => SqlCondition> {
  const fields = store.dialect === 'sqlite' ? await sqliteFields(store, query, me) : FIELDS
  const now = new Date()
  return (variant) => toSql(variant, { dialect: store.dialect, me, now, fields })
}
