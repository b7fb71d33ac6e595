import assert from 'node:assert/strict'
import { sql } from 'kysely'
import { interleave, median } from '../support/measure.js'
import { clusterFolder, startPostgres } from '../support/postgres.js'
import { DATA, type Demo, startDemo } from '../support/servers.js'
import { figure, spread, whole } from '../support/tables.js'
import type { Suite, Table } from '../support/types.js'

interface Search {
  name?: string
  query: string
  /** The same in plain SQL, which says what the page must list. */
  where: string
  order?: string
  /** Asks for the page that starts nine tenths of the way through the matches. */
  isDeep?: boolean
}

const OPEN = "state = 'open'"
const linked = (table: string, value: string): string =>
  `exists (select 1 from issue_${table} where issue_id = issues.id and value = '${value}')`

const SEARCHES: Search[] = [
  { query: 'state:open', where: OPEN },
  { name: 'The same, nine tenths down', query: 'state:open', where: OPEN, isDeep: true },
  { query: 'sort:comments-desc', where: 'true', order: 'comments' },
  { query: 'state:open label:bug', where: `${OPEN} and ${linked('labels', 'bug')}` },
  {
    query: 'assignee:@me label:security',
    where: `${linked('assignees', 'sample-user')} and ${linked('labels', 'security')}`,
  },
  {
    query: 'label:bug label:docs label:design sort:updated-desc',
    where: ['bug', 'docs', 'design'].map((label) => linked('labels', label)).join(' and '),
    order: 'updated',
  },
  {
    query: 'author:@me milestone:v1.0 -label:bug no:assignee',
    where: `author = 'sample-user' and milestone = 'v1.0' and not ${linked('labels', 'bug')}
      and not exists (select 1 from issue_assignees where issue_id = issues.id)`,
  },
  { query: 'crashes label:security', where: `folded like '%crashes%' and ${linked('labels', 'security')}` },
  { query: 'crashes', where: "folded like '%crashes%'" },
  { query: 'login freezes', where: "folded like '%login%' and folded like '%freezes%'" },
  { name: '`xyzzy`, no match', query: 'xyzzy', where: "folded like '%xyzzy%'" },
  { name: '`zq`, no match', query: 'zq', where: "folded like '%zq%'" },
]

interface Request {
  url: string
  expected: number[]
}

async function requestFor({ db, origin }: Demo, { query, where, order = 'created', isDeep }: Search): Promise<Request> {
  const run = async <Row>(text: string): Promise<Row[]> => (await sql.raw<Row>(text).execute(db)).rows
  const [counted] = isDeep ? await run<{ total: number }>(`select count(*) as total from issues where ${where}`) : []
  const rows = await run<{ id: number; key: number }>(
    `select id, ${order} as key from issues where ${where}
     order by ${order} desc, id desc limit 26 offset ${Math.floor((counted?.total ?? 0) * 0.9)}`,
  )
  const last = isDeep ? rows.shift() : undefined
  const params = new URLSearchParams({ q: query, ...(last && { after: `${last.key}_${last.id}` }) })
  return { url: `${origin}/issues?${params}`, expected: rows.slice(0, 25).map(({ id }) => id) }
}

async function timePage({ url, expected }: Request): Promise<number> {
  const start = performance.now()
  const response = await fetch(url)
  const html = await response.text()
  const time = performance.now() - start
  const listed = [...html.matchAll(/data-issue="(\d+)"/g)].map(([, id]) => Number(id))
  assert(response.ok && `${listed}` === `${expected}`, `${url} answered ${response.status}, with issues ${listed}`)
  return time
}

async function measure(
  title: string,
  sizes: number[],
  start: (issues: number) => Promise<Demo>,
  rounds: number,
): Promise<Table> {
  const demos: Demo[] = []
  try {
    for (const issues of sizes) {
      console.error(`Starting the demo with ${whole(issues)} issues in ${title}…`)
      demos.push(await start(issues))
    }
    const growth = (values: number[]): string => `×${((values.at(-1) ?? 0) / (values.at(-2) ?? 0)).toFixed(1)}`
    const rows: string[][] = []
    for (const search of SEARCHES) {
      const requests = await Promise.all(demos.map((demo) => requestFor(demo, search)))
      // The first search also warms up the code that renders every page.
      const results = await interleave(requests, { rounds, warmUps: rows.length ? 2 : 50 }, timePage)
      const times = results.map(([, samples]) => samples)
      rows.push([search.name ?? `\`${search.query}\``, ...times.map(spread), growth(times.map(median))])
    }
    const memory = await Promise.all(demos.map(async (demo) => (await demo.memory()).resident))
    rows.push(['The demo’s resident memory, MB', ...memory.map(figure), growth(memory)])
    return { title: `${title}, ms a page`, head: [...sizes.map(whole), 'Last growth'], rows }
  } finally {
    await Promise.all(demos.map((demo) => demo.stop()))
  }
}

export const run: Suite = async ({ rounds = 9, million }) => {
  const sizes = [10_000, 100_000, ...(million ? [1_000_000] : [])]
  const tables = [await measure('SQLite', sizes, (issues) => startDemo(`${DATA}/${issues}`, issues), rounds)]
  const cluster = await startPostgres(clusterFolder('tracker'))
  if (!cluster) {
    console.error('PostgreSQL is left out: there is no initdb on the PATH.')
    return tables
  }
  try {
    const start = async (issues: number): Promise<Demo> =>
      startDemo(`${DATA}/${issues}`, issues, await cluster.database(`issues_${issues}`))
    return [...tables, await measure('PostgreSQL', sizes, start, rounds)]
  } finally {
    await cluster.stop()
  }
}
