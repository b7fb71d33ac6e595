import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  Kysely,
  SqliteAdapter,
  type SqliteDatabase,
  SqliteDriver,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type SqliteStatement,
} from 'kysely'
import Database from 'libsql'

// Long enough to wait out another process's first load.
const BUSY_TIMEOUT_MS = 120_000
const KEPT_STATEMENTS = 200
const LONGEST_KEPT_SQL = 10_000

/** Takes the write lock at the start, where SQLite waits for it. Asking for it halfway fails at once. */
class ImmediateDriver extends SqliteDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('begin immediate'))
  }
}

/** SQLite does roll back schema changes. Saying so makes Kysely run migrations in a transaction. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true
  }
}

/** Reuses prepared statements: libsql frees one only when the garbage collector finds it. */
function reusingStatements(database: Database.Database): SqliteDatabase {
  const statements = new Map<string, SqliteStatement>()
  return {
    close: () => void database.close(),
    prepare(text) {
      const statement = statements.get(text) ?? (database.prepare(text) as unknown as SqliteStatement)
      statements.delete(text)
      if (text.length <= LONGEST_KEPT_SQL) statements.set(text, statement)
      if (statements.size > KEPT_STATEMENTS) statements.delete(statements.keys().next().value as string)
      return statement
    },
  }
}

/** When two processes switch a new file at once, SQLite fails one of them without waiting. That one asks again. */
function setJournal(database: Database.Database, journal: string): void {
  const deadline = Date.now() + BUSY_TIMEOUT_MS
  for (;;) {
    try {
      database.exec(`pragma journal_mode = ${journal}`)
      return
    } catch (error) {
      if ((error as { code?: string }).code !== 'SQLITE_BUSY' || Date.now() > deadline) throw error
    }
  }
}

/** Opens a SQLite file that several processes may share, and makes it and its folder if need be. */
export function openSqlite<Schema>(path: string, journal: 'wal' | 'delete' = 'wal'): Kysely<Schema> {
  mkdirSync(dirname(path), { recursive: true })
  const database = new Database(path)
  database.exec(`pragma busy_timeout = ${BUSY_TIMEOUT_MS}; pragma cache_size = -32000`)
  setJournal(database, journal)
  const dialect: Dialect = {
    createAdapter: () => new TransactionalAdapter(),
    createDriver: () => new ImmediateDriver({ database: reusingStatements(database) }),
    createIntrospector: (db) => new SqliteIntrospector(db),
    createQueryCompiler: () => new SqliteQueryCompiler(),
  }
  return new Kysely<Schema>({ dialect })
}
