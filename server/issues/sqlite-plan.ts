// A rare word or label is best found through its index, and a common one by walking the sort order until a page is
// full. PostgreSQL's statistics tell it which is which. SQLite's do not, so this asks first.
import { type RawBuilder, sql } from 'kysely'
import { fold, type Query, type QueryNode } from 'winnow-ui/query'
import type { SqlCondition, SqlField, SqlTest } from 'winnow-ui/sql'
import type { Store } from './schema.js'

const MOST_FOR_RARE = 10_000
const MOST_PROBES = 8

const hasTrigram = (text: string): boolean => [...text].length >= 3
const linksOf = ({ key }: SqlTest): RawBuilder<unknown> =>
  sql.table(key === 'label' ? 'issue_labels' : 'issue_assignees')

function titlesWith(words: string[]): RawBuilder<unknown> {
  const phrases = words.map((word) => `"${word.replaceAll('"', '""')}"`)
  return sql`select rowid as id from issue_search(${phrases.join(' ')})`
}

/** The numbers of the issues that pass a test. */
function matchesOf(test: SqlTest): RawBuilder<unknown> | undefined {
  if (test.type === 'equals')
    return sql`select issue_id as id from ${linksOf(test)} where value in (${sql.join(test.values)})`
  if (test.type !== 'contains') return undefined
  return hasTrigram(test.text) ? titlesWith([test.text]) : sql`select id from issues where ${rowByRow(test)}`
}

function rowByRow(test: SqlTest): SqlCondition {
  if (test.type === 'contains') return sql`instr(issues.folded, ${test.text}) > 0`
  const among = test.type === 'equals' ? sql`and value in (${sql.join(test.values)})` : sql``
  return sql`exists (select 1 from ${linksOf(test)} where issue_id = issues.id ${among})`
}

/** The words that every match holds. */
function requiredWords(node: QueryNode): string[] {
  if (node.type === 'text') return [fold(node.text)]
  return node.type === 'and' ? node.children.flatMap(requiredWords) : []
}

/** The matches as a list, unless they are many. The page and the counts then share one search. */
async function ifRare({ db }: Store, matches: RawBuilder<unknown> | undefined): Promise<SqlCondition | undefined> {
  if (!matches) return undefined
  const { rows } = await sql<{ ids: string }>`select json_group_array(id) as ids
    from (${matches} limit ${MOST_FOR_RARE + 1}) having count(*) <= ${MOST_FOR_RARE}`.execute(db)
  return rows[0] && sql`issues.id in (select value from json_each(${rows[0].ids}))`
}

/** Gives the field that answers `tests`, and a condition that rules out most rows where one is known. */
export async function planForSqlite(
  store: Store,
  query: Query,
  tests: SqlTest[],
): Promise<{ narrowed: SqlCondition; field: SqlField }> {
  // Words that are each common may be rare together.
  const required = new Set(requiredWords(query.tree))
  const words = tests.flatMap((test) =>
    test.type === 'contains' && required.has(test.text) && hasTrigram(test.text) ? test.text : [],
  )
  const narrowed = await ifRare(store, words.length > 0 ? titlesWith(words) : undefined)
  if (narrowed) return { narrowed, field: rowByRow }

  const rare = new Map<string, SqlCondition | undefined>()
  const others = tests.filter((test) => test.type !== 'contains' || !words.includes(test.text))
  for (const test of others.slice(0, MOST_PROBES)) rare.set(JSON.stringify(test), await ifRare(store, matchesOf(test)))
  return { narrowed: sql`true`, field: (test) => rare.get(JSON.stringify(test)) ?? rowByRow(test) }
}
