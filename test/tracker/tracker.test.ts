// One file, so that each database is loaded once. The PostgreSQL part runs when DATABASE_URL is set.
import { beforeAll, describe, expect, test } from 'vitest'
import { describeLargeTracker } from './large.js'
import { describePostgres } from './postgres.js'
import { describeProcesses } from './processes.js'
import { describeSearching } from './searching.js'
import { DIALECTS, newDatabase } from './support.js'
import { describeUpgrading } from './upgrading.js'
import { describeWithScripts } from './with-scripts.js'
import { describeWithoutScripts } from './without-scripts.js'
import { describeWriting } from './writing.js'

describe.each(DIALECTS)('the tracker on %s', (dialect) => {
  const shared = {}
  beforeAll(async () => {
    shared.database = await newDatabase(dialect)
    shared.origin = await shared.database.start().ready()
  })

  describeSearching(shared)
  describeWriting(shared)
  describeProcesses(dialect, shared)
  describeLargeTracker(dialect)
  describeUpgrading(dialect)
  if (dialect === 'PostgreSQL') return describePostgres(shared)
  describeWithScripts(shared)
  describeWithoutScripts(shared)

  test.each([
    [['--issues=lots'], {}, '--issues is "lots"'],
    [['--isues=5'], {}, 'The only flag is --issues'],
    [[], { DATABASE_URL: 'issues.db' }, 'not a PostgreSQL URL'],
  ])('it does not start with %j %j, and says why', async (flags, env, reason) => {
    const demo = shared.database.start(flags, env)
    expect([await demo.exited, demo.output()]).toEqual([1, expect.stringContaining(reason)])
  })
})
