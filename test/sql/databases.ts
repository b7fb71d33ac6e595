import { randomUUID } from 'node:crypto'
import { PGlite } from '@electric-sql/pglite'
import { pg_trgm } from '@electric-sql/pglite/contrib/pg_trgm'
import { Kysely, PostgresDialect, SqliteDialect } from 'kysely'
import Database from 'libsql'
import pg from 'pg'

/** An empty database that `close` removes. */
export interface TestDatabase {
  name: string
  dialect: 'sqlite' | 'postgres'
  // biome-ignore lint/suspicious/noExplicitAny: each test makes its own tables
  db: Kysely<any>
  close(): Promise<void>
}

async function openSqlite(): Promise<TestDatabase> {
  const db = new Kysely({ dialect: new SqliteDialect({ database: new Database(':memory:') as never }) })
  return { name: 'SQLite', dialect: 'sqlite', db, close: () => db.destroy() }
}

async function openPglite(): Promise<TestDatabase> {
  const lite = await PGlite.create({ extensions: { pg_trgm } })
  const client = { query: (text: string, values: unknown[]) => lite.query(text, values), release() {} }
  const pool = { connect: async () => client, end: async () => {} }
  const db = new Kysely({ dialect: new PostgresDialect({ pool: pool as never }) })
  return { name: 'PGlite', dialect: 'postgres', db, close: () => lite.close() }
}

/** A schema of its own on the server at DATABASE_URL. */
async function openPostgres(): Promise<TestDatabase> {
  const schema = `winnow_test_${randomUUID().replaceAll('-', '')}`
  const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, options: `-c search_path=${schema},public` })
  await pool.query(`create schema ${schema}`)
  async function close(): Promise<void> {
    await pool.query(`drop schema ${schema} cascade`)
    await pool.end()
  }
  return { name: 'PostgreSQL', dialect: 'postgres', db: new Kysely({ dialect: new PostgresDialect({ pool }) }), close }
}

const openers = {
  SQLite: openSqlite,
  PGlite: openPglite,
  ...(process.env.DATABASE_URL && { PostgreSQL: openPostgres }),
}

export const databaseNames = Object.keys(openers)

export const openDatabase = (name: string): Promise<TestDatabase> =>
  (openers[name as keyof typeof openers] as () => Promise<TestDatabase>)()
