import { type ColumnDefinitionBuilder, type CreateTableBuilder, type Kysely, type Migration, sql } from 'kysely'
import { createSavedSearchesTable, type SqlDialect } from 'winnow-ui/sql'
import { createIndexes } from './indexes.js'
import { createTermIndex } from './term-index.js'

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull()
const primary = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.primaryKey()

async function createTables(db: Kysely<unknown>, dialect: SqlDialect): Promise<void> {
  const table = (name: string): CreateTableBuilder<string, string> => db.schema.createTable(name)
  // SQLite numbers the rows of any integer primary key.
  const numbered = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
    dialect === 'postgres' ? column.primaryKey().generatedByDefaultAsIdentity() : column.primaryKey()
  const links = (name: string): CreateTableBuilder<string, string> =>
    table(name)
      .addColumn('issue_id', 'integer', required)
      .addColumn('value', 'text', required)
      .addPrimaryKeyConstraint(`${name}_key`, ['issue_id', 'value'])
      .modifyEnd(dialect === 'sqlite' ? sql`without rowid` : sql``)

  const tables = [
    table('people')
      .addColumn('login', 'text', primary)
      .addColumn('name', 'text', required)
      .addColumn('folded', 'text', required),
    table('labels')
      .addColumn('key', 'text', primary)
      .addColumn('name', 'text', required)
      .addColumn('color', 'text', required)
      .addColumn('description', 'text', required),
    table('milestones')
      .addColumn('key', 'text', primary)
      .addColumn('name', 'text', required)
      .addColumn('description', 'text', required),
    table('issues')
      .addColumn('id', 'integer', numbered)
      .addColumn('title', 'text', required)
      .addColumn('folded', 'text', required)
      .addColumn('state', 'text', required)
      .addColumn('author', 'text', required)
      .addColumn('milestone', 'text')
      .addColumn('comments', 'integer', required)
      .addColumn('created', 'bigint', required)
      .addColumn('updated', 'bigint', required)
      .addColumn('body', 'text', required),
    links('issue_labels'),
    links('issue_assignees'),
    table('events')
      .addColumn('id', 'integer', numbered)
      .addColumn('issue_id', 'integer', required)
      .addColumn('actor', 'text', required)
      .addColumn('kind', 'text', required)
      .addColumn('detail', 'text', required)
      .addColumn('at', 'bigint', required),
    table('collaborations')
      .addColumn('login', 'text', required)
      .addColumn('other', 'text', required)
      .addColumn('at', 'bigint', required)
      .addPrimaryKeyConstraint('collaborations_key', ['login', 'other']),
    table('loads').addColumn('issues', 'integer', required),
  ]
  for (const each of tables) await each.execute()
}

export const migrationsFor = (dialect: SqlDialect): Record<string, Migration> => ({
  '0001_issues': { up: (db) => createTables(db, dialect) },
  '0002_indexes': { up: (db) => createIndexes({ db, dialect }) },
  '0003_saved_searches': { up: (db) => createSavedSearchesTable(db) },
  '0004_event_forms': { up: (db) => db.schema.alterTable('events').addColumn('form', 'text').execute() },
  '0005_term_index': { up: (db) => createTermIndex({ db, dialect }) },
})
