// Installs and builds whatever is missing or out of date. Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

const INSTALL_STAMP = 'node_modules/.winnow-lock'
const BUILD_STAMP = '.cache/build-stamp'
const INPUTS = ['src', 'scripts', 'server', 'views', 'fragments']

/** @type {(text: string | Buffer) => string} */
const digest = (text) => createHash('sha256').update(text).digest('hex')

/** @type {(path: string, value: string) => boolean} */
const isStamped = (path, value) => existsSync(path) && readFileSync(path, 'utf8') === value

/** @type {(command: string) => void} */
function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' })
  if (status === 0) return
  console.error(`Set-up stopped: "${command}" failed.`)
  process.exit(status ?? 1)
}

/** @type {() => string[]} */
function describeInputs() {
  return INPUTS.filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, String(name))))
    .filter((path) => !path.startsWith(join('src', 'generated')))
    .map((path) => `${path} ${statSync(path).mtimeMs}`)
}

const lock = digest(readFileSync('package-lock.json'))
if (!isStamped(INSTALL_STAMP, lock)) {
  console.log('Installing dependencies…')
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error')
  writeFileSync(INSTALL_STAMP, lock)
}

const inputs = digest([lock, ...describeInputs()].join('\n'))
if (!isStamped(BUILD_STAMP, inputs) || !existsSync('dist/index.js') || !existsSync('public/winnow.js')) {
  console.log('Building…')
  run('npm run --silent build')
  mkdirSync('.cache', { recursive: true })
  writeFileSync(BUILD_STAMP, inputs)
}
