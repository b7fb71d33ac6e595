// Rows shaped like those of test/cases/queries.json, stored in two ways: as an app has them, and with folded columns.
import { readFileSync } from 'node:fs'
import { sql } from 'kysely'
import { defineFilter, fold, type QueryContext } from 'winnow-ui/query'
import { type SqlField, toSql } from 'winnow-ui/sql'
import type { TestDatabase } from './databases.js'

export interface Issue {
  id: number
  title: string | null
  state: string | null
  labels: string[]
  author: string | null
  assignee: string | null
  comments: number | null
  created: string | null
  fork: boolean | null
  location: string | null
}

export const cases = JSON.parse(readFileSync(new URL('../cases/queries.json', import.meta.url), 'utf8'))
export const filter = defineFilter(cases.filter)

const FOLDED = ['title', 'state', 'author', 'assignee', 'location'] as const
const labels = {
  from: ['issue_labels as link', 'labels'],
  on: { 'link.issue_id': 'issues.id', 'labels.id': 'link.label_id' },
}

export const mappings: Record<string, Record<string, SqlField>> = {
  plain: { labels: { ...labels, column: 'labels.name' } },
  folded: {
    ...Object.fromEntries(FOLDED.map((name) => [name, { column: `${name}_folded`, folded: true }])),
    title: { column: 'title_folded', folded: true, fts5: { table: 'issue_search', rowid: 'issues.id' } },
    labels: { ...labels, column: 'labels.folded', folded: true },
  },
}

export async function createIssues({ db, dialect }: TestDatabase): Promise<void> {
  const texts = FOLDED.map((name) => `${name} text, ${name}_folded text`).join(', ')
  const time = dialect === 'sqlite' ? 'text' : 'timestamptz'
  const statements = [
    `create table issues (id integer primary key, ${texts}, comments integer, created ${time}, fork boolean)`,
    'create table labels (id integer primary key, name text, folded text)',
    'create table issue_labels (issue_id integer, label_id integer, primary key (issue_id, label_id))',
    ...(dialect === 'sqlite' ? ["create virtual table issue_search using fts5(title, tokenize='trigram')"] : []),
  ]
  for (const statement of statements) await sql.raw(statement).execute(db)
}

/** Replaces what is stored. */
export async function storeIssues({ db, dialect }: TestDatabase, issues: Issue[]): Promise<void> {
  const names = [...new Set(issues.flatMap((issue) => issue.labels))]
  const foldOrNull = (text: string | null): string | null => text && fold(text)
  const tables: Record<string, object[]> = {
    issues: issues.map(({ labels: _, fork, ...issue }) => ({
      ...issue,
      ...Object.fromEntries(FOLDED.map((name) => [`${name}_folded`, foldOrNull(issue[name])])),
      fork: dialect === 'sqlite' && fork !== null ? Number(fork) : fork,
    })),
    labels: names.map((name, id) => ({ id, name, folded: fold(name) })),
    issue_labels: issues.flatMap(({ id, labels }) =>
      [...new Set(labels)].map((name) => ({ issue_id: id, label_id: names.indexOf(name) })),
    ),
  }
  if (dialect === 'sqlite')
    tables.issue_search = issues.map(({ id, title }) => ({ rowid: id, title: foldOrNull(title) }))
  for (const [table, rows] of Object.entries(tables)) {
    await sql`${sql.raw(dialect === 'sqlite' ? 'delete from' : 'truncate')} ${sql.table(table)}`.execute(db)
    if (rows.length > 0) await db.insertInto(table).values(rows).execute()
  }
  // Without statistics, PostgreSQL takes these for large tables and spends its time compiling the query.
  if (dialect === 'postgres') await sql`analyze issues, labels, issue_labels`.execute(db)
}

export async function selectIds(
  { db, dialect }: TestDatabase,
  text: string,
  fields: Record<string, SqlField> | undefined,
  context: QueryContext = cases.context,
): Promise<number[]> {
  const where = toSql(filter.parse(text), { dialect, fields, ...context })
  const rows = await db.selectFrom('issues').select('id').where(where).orderBy('id').execute()
  return rows.map(({ id }) => id)
}
