import { execFile, spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { promisify } from 'node:util'
import { onTestFinished } from 'vitest'

/** Runs a command in `folder` and gives its output. A failure shows the output too, where `tsc` puts its errors. */
export const run = (folder: string, command: string, ...args: string[]): Promise<string> =>
  promisify(execFile)(command, args, { cwd: folder }).then(
    ({ stdout }) => stdout,
    (error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
  )

export const install = (folder: string, ...args: string[]): Promise<string> =>
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...args)

/** Runs a server on a free port until the test ends, and gives the origin that it prints first. */
export function start(folder: string, command: string, ...args: string[]): Promise<string> {
  const env = { ...process.env, PORT: '0' }
  const server = spawn(command, args, { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] })
  onTestFinished(() => void server.kill())
  return new Promise((resolve, reject) => {
    createInterface(server.stdout).once('line', (line) => resolve(line.replace(/\/$/, '')))
    server.once('error', reject)
    server.once('exit', (code) => reject(new Error(`${command} ${args.join(' ')} ended with ${code}.`)))
  })
}
