import { spawnSync } from 'node:child_process'
import { readFlags, stop } from './support/flags.js'
import { publish } from './support/publish.js'
import { record } from './support/results.js'
import type { Suite } from './support/types.js'

const SUITES: Record<string, () => Promise<{ run: Suite }>> = {
  panel: () => import('./suites/panel.js'),
  remote: () => import('./suites/remote.js'),
  closed: () => import('./suites/closed.js'),
  rows: () => import('./suites/rows.js'),
  octicon: () => import('./suites/octicon.js'),
  query: () => import('./suites/query.js'),
  search: () => import('./suites/search.js'),
  icons: () => import('./suites/icons.js'),
  bytes: () => import('./suites/bytes.js'),
  tracker: () => import('./suites/tracker.js'),
}

const USAGE = `Usage: npm run bench -- [flags]

  --only a,b   Run some of: ${Object.keys(SUITES).join(', ')}
  --rounds n   Rounds for each comparison, from 1 to 1000. Each benchmark has its own default.
  --million    Also run the tracker at a million issues. Seeding takes several minutes, once.
  --publish    Write the latest results into docs/performance.md and its chart.`

const flags = readFlags(USAGE, { only: 'string', rounds: 'string', million: 'boolean', publish: 'boolean' })
const names = flags.text('only')?.split(',') ?? Object.keys(SUITES)
const options = { rounds: flags.count('rounds', 1000), million: flags.has('million') }
for (const name of names) if (!Object.hasOwn(SUITES, name)) stop(`There is no benchmark "${name}".\n\n${USAGE}`)

const [name = ''] = names
const load = SUITES[name]
if (load && names.length === 1) {
  await record(name, async () => (await load()).run(options))
} else {
  // A process for each, so that none inherits another's heap or compiled code.
  const shared = [...(options.rounds ? [`--rounds=${options.rounds}`] : []), ...(options.million ? ['--million'] : [])]
  for (const each of names) {
    const args = [...process.execArgv, process.argv[1] ?? '', `--only=${each}`, ...shared]
    if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1
  }
}
if (flags.has('publish') && !process.exitCode) publish(names)
