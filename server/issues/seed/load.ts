import { sql } from 'kysely'
import { progress } from '../../database/progress.js'
import { createIndexes, dropIndexes, INDEX_COUNT } from '../indexes.js'
import { countGenerated, lastIssueNumber } from '../read.js'
import type { Store, TrackerSchema } from '../schema.js'
import { createTermIndex, dropTermIndex } from '../term-index.js'
import { recordCollaborations } from '../write.js'
import { generateIssue, type IssueRows, lookups, type Rows } from './generate.js'

const DEFAULT_ISSUES = 10_000
const BATCH = 2000
// From here on, building the indexes takes long enough to need a report of its own.
const LARGE_LOAD = 50_000

/** Each table's rows travel as one JSON parameter, which loads several times faster than one for each value. */
async function insert({ db, dialect }: Store, tables: Rows): Promise<void> {
  for (const [name, rows] of Object.entries<object[]>(tables)) {
    if (!rows[0]) continue
    const table = sql.table(name)
    const names = Object.keys(rows[0])
    const columns = sql.join(names.map((column) => sql.id(column)))
    const source =
      dialect === 'postgres'
        ? sql`select ${columns} from json_populate_recordset(null::${table}, ${JSON.stringify(rows)})`
        : sql`select ${sql.join(names.map((_, index) => sql`value ->> ${sql.lit(index)}`))}
            from json_each(${JSON.stringify(rows.map(Object.values))})`
    await sql`insert into ${table} (${columns}) ${source}`.execute(db)
  }
}

async function addIssues(store: Store, generated: number, count: number): Promise<void> {
  const lastId = await lastIssueNumber(store)
  const now = Date.now()
  const latest = new Map<string, TrackerSchema['collaborations']>()
  function meet(login: string, other: string, at: number): void {
    const pair = login < other ? `${login} ${other}` : `${other} ${login}`
    if (at > (latest.get(pair)?.at ?? 0)) latest.set(pair, { login, other, at })
  }

  const report = progress('generated issues', count)
  for (let start = 0; start < count; start += BATCH) {
    report(start)
    const rows: IssueRows = { issues: [], issue_labels: [], issue_assignees: [], events: [] }
    for (let index = start; index < Math.min(count, start + BATCH); index++) {
      generateIssue({ ordinal: generated + index, id: lastId + index + 1, recency: index / count, now }, rows, meet)
    }
    await insert(store, rows)
  }
  const meetings = [...latest.values()]
  while (meetings.length > 0) await recordCollaborations(store, meetings.splice(0, BATCH))
  report(count)
}

/** How many issues there are and should be, unless there are enough. */
async function shortfall(store: Store, wanted?: number): Promise<{ generated?: number; count: number } | undefined> {
  const generated = await countGenerated(store)
  if (generated === undefined) return { count: wanted ?? DEFAULT_ISSUES }
  return wanted !== undefined && wanted > generated ? { generated, count: wanted - generated } : undefined
}

/** Brings the generated issues up to `wanted` in one transaction: all of them, or none. It deletes nothing. */
export async function loadIssues({ db, dialect }: Store, wanted?: number): Promise<void> {
  if (!(await shortfall({ db, dialect }, wanted))) return
  await db.transaction().execute(async (trx) => {
    const store = { db: trx, dialect }
    // Asked again, because another process may have loaded them while this one waited for the lock.
    const missing = await shortfall(store, wanted)
    if (!missing) return
    const { generated, count } = missing
    if (generated === undefined) await insert(store, lookups)
    if (count > 0) {
      // Building an index once is far quicker than keeping it up row by row.
      await dropTermIndex(store)
      await dropIndexes(store)
      await addIssues(store, generated ?? 0, count)
      const report = count >= LARGE_LOAD ? progress('indexes', INDEX_COUNT + 1) : undefined
      await createIndexes(store, report)
      await createTermIndex(store)
      report?.(INDEX_COUNT + 1)
      if (dialect === 'sqlite') await sql`analyze`.execute(trx)
      else {
        await sql`select setval(pg_get_serial_sequence('issues', 'id'), max(id)) from issues`.execute(trx)
        await sql`analyze issues, issue_labels, issue_assignees, events, people, collaborations`.execute(trx)
      }
    }
    await trx.insertInto('loads').values({ issues: count }).execute()
  })
  // The log would stay as large as the load, and PostgreSQL answers from an index alone only after a vacuum.
  await (dialect === 'sqlite'
    ? sql`pragma wal_checkpoint(truncate)`
    : sql`vacuum issues, issue_labels, issue_assignees, issue_terms`
  ).execute(db)
}
