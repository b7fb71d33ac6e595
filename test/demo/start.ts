import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export interface Demo {
  /** All that it has printed so far. */
  output(): string
  /** Waits until it prints a match, and fails if it ends first. */
  prints(pattern: RegExp): Promise<RegExpExecArray>
  /** Its origin, once it is ready. */
  ready(): Promise<string>
  exited: Promise<number | null>
  stop(signal?: NodeJS.Signals): Promise<unknown>
}

/** Runs the built demo as `npm start` does, on a free port, and on SQLite unless `env` says otherwise. */
export function startDemo(env: { DATA_DIR: string; [name: string]: string }, flags: string[] = []): Demo {
  const child = spawn(process.execPath, ['.cache/demo/main.js', ...flags], {
    env: { ...process.env, PORT: '0', DATABASE_URL: '', ...env },
  })
  let output = ''
  const streams = [child.stdout, child.stderr]
  for (const stream of streams) stream.on('data', (chunk) => (output += chunk))
  const exited = once(child, 'close').then(([status]) => status)

  const prints = (pattern: RegExp): Promise<RegExpExecArray> =>
    new Promise((resolve, reject) => {
      function check(): void {
        const match = pattern.exec(output)
        if (match) resolve(match)
      }
      for (const stream of streams) stream.on('data', check)
      exited.then(() => reject(new Error(`The demo ended without printing ${pattern}:\n${output}`)))
      check()
    })

  return {
    exited,
    prints,
    output: () => output,
    ready: async () => (await prints(/http:\/\/127\.0\.0\.1:\d+(?=\s)/))[0],
    stop(signal) {
      child.kill(signal)
      return exited
    },
  }
}

/** An empty folder for DATA_DIR, and the function that removes it. */
export function makeDataFolder(): { path: string; remove(): void } {
  const path = mkdtempSync(join(tmpdir(), 'winnow-demo-'))
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) }
}
