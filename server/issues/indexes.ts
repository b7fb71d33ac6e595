import { sql } from 'kysely'
import type { Store } from './schema.js'

// Each order has an index alone and one behind the state, so a page is one range of an index at any depth.
const INDEXES: Record<string, [table: string, ...columns: string[]]> = {
  issues_created: ['issues', 'created', 'id'],
  // Old issues are far down this order. With `created` in it, a search for them skips the rest without reading rows.
  issues_updated: ['issues', 'updated', 'id', 'created'],
  issues_comments: ['issues', 'comments', 'id'],
  issues_state_created: ['issues', 'state', 'created', 'id'],
  issues_state_updated: ['issues', 'state', 'updated', 'id', 'created'],
  issues_state_comments: ['issues', 'state', 'comments', 'id'],
  issues_author: ['issues', 'author', 'state', 'created', 'id'],
  issues_milestone: ['issues', 'milestone', 'state', 'created', 'id'],
  issue_labels_value: ['issue_labels', 'value', 'issue_id'],
  issue_assignees_value: ['issue_assignees', 'value', 'issue_id'],
  events_issue: ['events', 'issue_id', 'id'],
}

/** The indexes above, and the one for titles. */
export const INDEX_COUNT: number = Object.keys(INDEXES).length + 1

async function indexTitles({ db, dialect }: Store): Promise<void> {
  if (dialect === 'sqlite') {
    await sql`create virtual table issue_search
      using fts5(folded, content='issues', content_rowid='id', columnsize=0, tokenize='trigram case_sensitive 1')`.execute(
      db,
    )
    await sql`insert into issue_search (issue_search) values ('rebuild')`.execute(db)
    // Titles are never edited or deleted. An app that does either needs a trigger for that too.
    await sql`create trigger issue_added after insert on issues begin
      insert into issue_search (rowid, folded) values (new.id, new.folded); end`.execute(db)
    return
  }
  await sql`create extension if not exists pg_trgm`.execute(db)
  // It may have been installed before, in a schema that is not on the search path.
  const { rows } = await sql<{ name: string }>`select nspname as name from pg_extension
    join pg_namespace on pg_namespace.oid = extnamespace where extname = 'pg_trgm'`.execute(db)
  const trigrams = sql.id(rows[0]?.name ?? 'public', 'gin_trgm_ops')
  await sql`create index issue_search on issues using gin (folded ${trigrams})`.execute(db)
}

export async function createIndexes(store: Store, report?: (done: number) => void): Promise<void> {
  let done = 0
  for (const [name, [table, ...columns]] of Object.entries(INDEXES)) {
    report?.(done++)
    await store.db.schema.createIndex(name).on(table).columns(columns).execute()
  }
  report?.(done)
  await indexTitles(store)
  report?.(INDEX_COUNT)
}

export async function dropIndexes({ db, dialect }: Store): Promise<void> {
  for (const name of Object.keys(INDEXES)) await db.schema.dropIndex(name).execute()
  if (dialect === 'postgres') return db.schema.dropIndex('issue_search').execute()
  await sql`drop trigger issue_added`.execute(db)
  await db.schema.dropTable('issue_search').execute()
}
