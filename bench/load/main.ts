import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { readFlags, stop } from '../support/flags.js'
import { median, quantile } from '../support/measure.js'
import { clusterFolder, startPostgres } from '../support/postgres.js'
import { publish } from '../support/publish.js'
import { record } from '../support/results.js'
import { type Demo, type Server, startDemo, startServer } from '../support/servers.js'
import { figure, whole } from '../support/tables.js'
import type { Table } from '../support/types.js'
import { abandoned, bare, type Calls, fragments, mix, pages, pastLimits, suggestions } from './calls.js'
import { CONNECTIONS, drive } from './client.js'
import { writer } from './writes.js'

const USAGE = `Usage: npm run bench:load -- [flags]

  --seconds n   The length of each phase, from 1 to 60. The default is 5.
  --postgres    Keep the tracker in a PostgreSQL cluster that this starts, instead of SQLite.
  --publish     Write the results into docs/performance.md.`

const ISSUES = 10_000
const MIXED_PHASES = 4
// From the first mixed phase to the last. Compiled code and bounded caches account for a megabyte or two.
const MOST_HEAP_GROWTH = 5

const flags = readFlags(USAGE, { seconds: 'string', postgres: 'boolean', publish: 'boolean' })
const seconds = flags.count('seconds', 60) ?? 5
const failures: string[] = []

async function phase(name: string, server: Server, calls: Calls): Promise<string[]> {
  const { latencies, aborted, serverErrors, faults, seconds: took } = await drive(server.origin, seconds, calls)
  failures.push(...[...new Set(faults)].slice(0, 10).map((fault) => `${name}: ${fault}`))
  const { heap, resident } = await server.memory()
  const times = [median(latencies), quantile(latencies, 0.99)].map(figure)
  return [
    name,
    whole(latencies.length / took),
    ...times,
    ...[aborted, serverErrors].map(whole),
    heap.toFixed(1),
    whole(resident),
  ]
}

async function abortSearches({ origin }: Server): Promise<{ started: number; stopped: number }> {
  await drive(origin, 1, () => ({ path: '/endless', abortAfter: 100, accepts: () => false }))
  await pause(500)
  return (await fetch(`${origin}/searches`)).json()
}

async function load(demo: Demo, yardstick: Server): Promise<Table[]> {
  const writes = writer()
  const usual = mix(fragments, suggestions, pages, writes.calls)
  const everything = mix(usual, usual, usual, abandoned(usual), pastLimits)
  await drive(yardstick.origin, 1, bare)
  await drive(demo.origin, 2, usual)

  const rows = [await phase('A bare Hono route', yardstick, bare)]
  for (const [name, calls] of Object.entries({
    Fragments: fragments,
    Suggestions: suggestions,
    Pages: pages,
    Writes: writes.calls,
    'Past a limit': pastLimits,
  })) {
    rows.push(await phase(name, demo, calls))
  }
  const heaps: number[] = []
  for (let count = 1; count <= MIXED_PHASES; count++) {
    rows.push(await phase(`Mixed, with aborts: ${count}`, demo, everything))
    heaps.push((await demo.memory()).heap)
  }

  const { acknowledged, lost, doubled, miscounted } = await writes.audit(demo.db)
  const { started, stopped } = await abortSearches(yardstick)
  const growth = (heaps.at(-1) ?? 0) - (heaps[0] ?? 0)
  const logged = (demo.errors() + yardstick.errors()).split('\n').filter((line) => /error/i.test(line))
  const checks: [name: string, found: string, holds: boolean][] = [
    ['Wrong answers and broken connections', failures.length ? 'some' : '0', failures.length === 0],
    ['Acknowledged writes lost', `${lost} of ${whole(acknowledged)}`, acknowledged > 0 && lost === 0],
    ['Writes stored twice or miscounted', `${doubled + miscounted}`, doubled + miscounted === 0],
    ['Heap growth over the mixed phases', `${growth.toFixed(1)} MB`, growth < MOST_HEAP_GROWTH],
    ['Aborted searches that stopped', `${whole(stopped)} of ${whole(started)}`, started > 0 && stopped === started],
    ['Errors in the servers’ logs', `${logged.length}`, logged.length === 0],
  ]
  for (const [name, found, holds] of checks) if (!holds) failures.push(`${name}: ${found}`)
  failures.push(...new Set(logged))
  return [
    {
      title: `${CONNECTIONS} connections, ${flags.has('postgres') ? 'PostgreSQL' : 'SQLite'}`,
      head: ['Answers a second', 'Median, ms', 'p99, ms', 'Aborted', '5xx', 'Heap, MB', 'Resident, MB'],
      rows,
    },
    { title: 'Check', head: ['Found'], rows: checks.map(([name, found]) => [name, found]) },
  ]
}

const name = flags.has('postgres') ? 'load-postgres' : 'load'
const folder = mkdtempSync(join(tmpdir(), 'winnow-load-'))
const postgresFolder = clusterFolder(`load-${process.pid}`)
const running: { stop(): Promise<unknown> }[] = []
try {
  const cluster = flags.has('postgres')
    ? ((await startPostgres(postgresFolder)) ??
      stop('--postgres needs PostgreSQL, and there is no initdb on the PATH.'))
    : undefined
  if (cluster) running.push(cluster)
  const demo = await startDemo(folder, ISSUES, await cluster?.database('issues'))
  running.push(demo)
  const yardstick = await startServer('bench/.cache/bare.js')
  running.push(yardstick)
  await record(name, () => load(demo, yardstick))
} finally {
  for (const each of running.reverse()) await each.stop()
  for (const each of [folder, postgresFolder]) rmSync(each, { recursive: true, force: true })
}

if (failures.length > 0) {
  console.error(`\nFailed:\n${failures.join('\n')}`)
  process.exitCode = 1
} else if (flags.has('publish')) publish([name])
