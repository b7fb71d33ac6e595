import { expect, test } from 'vitest'
import { migrate } from '../../server/database/migrate.js'
import { openSqlite } from '../../server/database/sqlite.js'
import { migrationsFor } from '../../server/issues/migrations.js'
import { openPostgres } from '../../server/issues/postgres.js'
import { generateIssue, lookups } from '../../server/issues/seed/generate.js'
import { newDatabase, numbersIn, openIssue, textAt } from './support.js'

const ISSUES = 300

/** Runs the migrations up to `last`, and puts rows in every table. */
async function makeAt(last, { url, file }) {
  const db = url ? await openPostgres(url, 'set-up') : openSqlite(file)
  const migrations = Object.entries(migrationsFor(url ? 'postgres' : 'sqlite'))
  await migrate(db, Object.fromEntries(migrations.filter(([name]) => name <= last)))
  const rows = { issues: [], issue_labels: [], issue_assignees: [], events: [] }
  for (let id = 1; id <= ISSUES; id++) {
    generateIssue({ ordinal: id, id, recency: id / ISSUES, now: Date.UTC(2026, 0) }, rows, () => {})
  }
  const tables = {
    ...lookups,
    ...rows,
    issues: rows.issues.map(({ id, ...issue }) => issue),
    collaborations: [{ login: 'sample-user', other: 'amara-abara', at: 1 }],
    loads: [{ issues: ISSUES }],
    winnow_saved_searches: [
      { id: 'a', owner: 'sample-user', slot: 0, name: 'Kept', folded: 'kept', query: 'label:bug', format: 1 },
    ],
  }
  for (const [name, values] of Object.entries(tables)) await db.insertInto(name).values(values).execute()
  return { db, rows, tables: Object.keys(tables) }
}

export function describeUpgrading(dialect) {
  test('a database from 0004_event_forms opens whole, and its issues can be searched', async () => {
    const database = await newDatabase(dialect)
    const { db, rows, tables } = await makeAt('0004_event_forms', database)
    const contents = () => Promise.all(tables.map((name) => database.rows(`select * from ${name}`)))
    const before = await contents()

    const demo = database.start()
    const origin = await demo.ready()
    expect(await contents()).toEqual(before)
    expect(await textAt(`${origin}/issues`)).toContain('Kept')
    const found = async (q) => numbersIn(await textAt(`${origin}/issues?${new URLSearchParams({ q })}`))
    const has = (label, id) => rows.issue_labels.some(({ issue_id, value }) => issue_id === id && value === label)
    const both = rows.issues.map(({ id }) => id).filter((id) => has('bug', id) && has('enhancement', id))
    expect(both.length).toBeGreaterThan(3)
    expect(await found('label:bug label:enhancement')).toEqual(both.toReversed())

    // A process of the earlier version may still be writing.
    await db.deleteFrom('issue_labels').where('issue_id', '=', both.pop()).execute()
    await db.destroy()
    const id = await openIssue(origin, { title: 'After', labels: ['bug', 'enhancement'] })
    expect(await found('label:bug label:enhancement')).toEqual([id, ...both.toReversed()])
    await demo.stop()
  })
}
