// Runs the demo, and builds and starts it again whenever a source file changes.
import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { type FSWatcher, readdirSync, watch } from 'node:fs'
import { join } from 'node:path'
import { buildDemo } from './build/demo.js'

const WATCHED = ['src', 'server', 'views', 'fragments', 'public', 'docs']
// What the build writes, and what editors leave beside a file while saving it.
const IGNORED = /^src[\\/]generated|^public[\\/](?!demo\.css$|favicon\.svg$)|(?:~|\.sw.|\.tmp|[\\/]\d+)$|[\\/]\./
const SETTLE_MS = 80

const changed = new Set<string>()
const children = new Set<ChildProcess>()
let watchers: FSWatcher[] = []
let server: ChildProcess | undefined
let timer: NodeJS.Timeout | undefined
let queue: Promise<void> = Promise.resolve()
let isKitStale = false

function run(...args: string[]): ChildProcess {
  const child = spawn(process.execPath, args, { stdio: 'inherit' })
  children.add(child)
  return child.once('exit', () => children.delete(child))
}

async function stop(child: ChildProcess | undefined): Promise<void> {
  if (!child || !children.has(child)) return
  child.kill()
  await once(child, 'exit')
}

/** Builds the kit only if it changed, as the demo alone takes a few milliseconds. Errors are printed by the builder. */
async function build(): Promise<boolean> {
  if (isKitStale) {
    const [status] = await once(run('--import', 'tsx', 'scripts/build.ts'), 'exit')
    isKitStale = status !== 0
    return !isKitStale
  }
  return buildDemo().then(
    () => true,
    () => false,
  )
}

async function restart(): Promise<void> {
  const paths = [...changed]
  if (paths.length === 0) return
  changed.clear()
  watchFolders()
  console.log(`${paths[0]} changed. Rebuilding…`)
  isKitStale ||= paths.some((path) => path.startsWith('src'))
  if (!(await build())) return console.error('The build failed. Waiting for the next change.')
  await stop(server)
  server = run('.cache/demo/main.js')
}

function onChange(path: string): void {
  if (IGNORED.test(path)) return
  changed.add(path)
  clearTimeout(timer)
  timer = setTimeout(() => {
    queue = queue.then(restart)
  }, SETTLE_MS)
}

function foldersIn(parent: string): string[] {
  return readdirSync(parent, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => join(parent, name))
    .filter((path) => (parent === '.' ? WATCHED.includes(path) : !IGNORED.test(path)))
    .flatMap((path) => [path, ...foldersIn(path)])
}

/** One watcher for each folder: on Linux, Node 20's recursive one loses a file that an editor saves by renaming. */
function watchFolders(): void {
  const old = watchers
  watchers = foldersIn('.').map((folder) => watch(folder, (_, name) => onChange(join(folder, name ?? ''))))
  for (const watcher of old) watcher.close()
}

for (const signal of ['SIGINT', 'SIGTERM'] as const) {
  process.once(signal, () => Promise.all([...children].map(stop)).then(() => process.exit()))
}

watchFolders()
server = run('.cache/demo/main.js')
