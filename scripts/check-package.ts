// Checks the tarball's manifest and types, and the source for what nothing uses.
import { spawnSync } from 'node:child_process'
import { mkdirSync } from 'node:fs'
import { resolve } from 'node:path'
import { pack } from './pack.js'

mkdirSync('.cache', { recursive: true })
const tarball = pack(resolve('.cache'))
const checks = [
  ['publint', 'run', tarball, '--strict'],
  ['attw', tarball, '--profile', 'esm-only', '--format', 'table-flipped'],
  ['knip'],
]
const failed = checks.filter((check) => spawnSync('npx', ['--no', '--', ...check], { stdio: 'inherit' }).status !== 0)
process.exitCode = failed.length
