import { join } from 'node:path'
import { sql } from 'kysely'
import { migrate } from '../database/migrate.js'
import { openSqlite } from '../database/sqlite.js'
import { StartError } from '../start-error.js'
import { migrationsFor } from './migrations.js'
import { DatabaseDown, openPostgres } from './postgres.js'
import type { Store, TrackerSchema } from './schema.js'
import { loadIssues } from './seed/load.js'

export interface TrackerOptions {
  /** Where the SQLite file goes. */
  dataFolder: string
  /** A PostgreSQL database to use instead. */
  databaseUrl?: string
  /** How many generated issues there should be at least. */
  issues?: number
}

export interface Tracker extends Store {
  /** Settles once the database is migrated and loaded. If it was down at the start, this tries again. */
  ready(): Promise<void>
}

// Any number will do, as long as every process takes the same.
const SET_UP_LOCK = 0x77696e6e

const reasonOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).replace(/\.?$/, '.')

async function setUp(store: Store, issues: number | undefined): Promise<void> {
  await migrate(store.db, migrationsFor(store.dialect))
  await loadIssues(store, issues)
}

async function openFile({ dataFolder, issues }: TrackerOptions): Promise<Tracker> {
  const path = join(dataFolder, 'issues.db')
  try {
    const store: Store = { db: openSqlite<TrackerSchema>(path), dialect: 'sqlite' }
    // A write is on the disk before it is acknowledged.
    await sql`pragma synchronous = full`.execute(store.db)
    await setUp(store, issues)
    return { ...store, ready: async () => {} }
  } catch (error) {
    throw new StartError(`Cannot use ${path}. ${reasonOf(error)}\nMove it away to start afresh, or set DATA_DIR.`)
  }
}

/** Whether the server was reached and said no, as to a wrong password. Waiting would not put that right. */
function isRefusal({ cause }: DatabaseDown): boolean {
  const { severity, code = '' } = cause as { severity?: string; code?: string }
  return severity !== undefined && !/^(?:08|53|57)/.test(code)
}

async function openServer(url: string, issues: number | undefined): Promise<Tracker> {
  if (!/^postgres(?:ql)?:\/\//.test(url)) {
    throw new StartError('DATABASE_URL is not a PostgreSQL URL. Write it as postgres://user:password@host:5432/name.')
  }

  async function setUpAlone(): Promise<void> {
    const db = await openPostgres(url, 'set-up')
    try {
      // Held until the connection closes, also if the process is killed.
      await sql`select pg_advisory_lock(${SET_UP_LOCK})`.execute(db)
      await setUp({ db, dialect: 'postgres' }, issues)
    } finally {
      await db.destroy()
    }
  }

  let attempt: Promise<void> | undefined
  function ready(): Promise<void> {
    attempt ??= setUpAlone().catch((error: unknown) => {
      attempt = undefined
      throw error
    })
    return attempt
  }

  await ready().catch((error: unknown) => {
    if (!(error instanceof DatabaseDown) || isRefusal(error)) {
      throw new StartError(`Cannot use the database in DATABASE_URL. ${reasonOf(error)}`)
    }
    console.error(`Cannot reach the database in DATABASE_URL. ${reasonOf(error)} /issues answers 503 until it is up.`)
  })
  return { db: await openPostgres(url, 'requests'), dialect: 'postgres', ready }
}

/** Opens the tracker's database, migrates it, and loads the generated issues that it lacks. */
export const openTracker = (options: TrackerOptions): Promise<Tracker> =>
  options.databaseUrl ? openServer(options.databaseUrl, options.issues) : openFile(options)
