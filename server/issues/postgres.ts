import { Kysely, PostgresDialect, type PostgresPoolClient } from 'kysely'
import type { Pool, PoolConfig } from 'pg'
import type { TrackerSchema } from './schema.js'

/** The database cannot answer now, and may later. */
export class DatabaseDown extends Error {
  override name = 'DatabaseDown'
}

const BIGINT = 20

const FOR_REQUESTS: PoolConfig = {
  max: 10,
  statement_timeout: 10_000,
  // For a server that has gone silent, and so never reports the timeout above.
  query_timeout: 12_000,
  // A process that is cut off in the middle of a write must not keep its locks.
  idle_in_transaction_session_timeout: 15_000,
}

// One connection that stays, so that it can hold a lock, and all the time that a load takes.
const FOR_SET_UP: PoolConfig = { max: 1, idleTimeoutMillis: 0 }

/** An error without a severity is the network's. The classes are connection, resources, and shutdown or timeout. */
function isOutage(error: unknown): boolean {
  const { severity, code } = error as { severity?: string; code?: string }
  return !severity || /^(?:08|53|57|25P03)/.test(code ?? '')
}

function toOutage(error: unknown): DatabaseDown {
  const { message, code } = error as { message?: string; code?: string }
  return new DatabaseDown(message || code, { cause: error })
}

/** A connection that reports an outage as `DatabaseDown`, and then does not go back into the pool. */
async function connect(pool: Pool): Promise<PostgresPoolClient> {
  const client = await pool.connect().catch((error: unknown) => Promise.reject(toOutage(error)))
  let outage: DatabaseDown | undefined
  async function query(text: string, parameters: unknown[]): Promise<unknown> {
    // Closing the connection rolls back, and a `rollback` would only wait for another timeout.
    if (outage) throw outage
    return client.query(text, parameters).catch((error: unknown) => {
      if (isOutage(error)) outage = toOutage(error)
      throw outage ?? error
    })
  }
  return { query: query as PostgresPoolClient['query'], release: () => client.release(outage) }
}

export async function openPostgres(url: string, purpose: 'requests' | 'set-up'): Promise<Kysely<TrackerSchema>> {
  const { default: pg } = await import('pg')
  // Times and counts are far below 2^53.
  pg.types.setTypeParser(BIGINT, Number)
  const pool = new pg.Pool({
    connectionString: url,
    connectionTimeoutMillis: 5000,
    keepAlive: true,
    // Compiling a query, or starting workers for it, takes longer than finding a page of issues.
    options: '-c jit=off -c max_parallel_workers_per_gather=0',
    ...(purpose === 'requests' ? FOR_REQUESTS : FOR_SET_UP),
  })
  // Unheard, these would end the process. The pool drops the connection, and a running query fails by itself.
  pool.on('error', () => {})
  pool.on('connect', (client) => client.on('error', () => {}))
  return new Kysely({ dialect: new PostgresDialect({ pool: { connect: () => connect(pool), end: () => pool.end() } }) })
}
