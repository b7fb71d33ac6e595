import { fork } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, existsSync, mkdirSync } from 'node:fs'
import { openCities } from '../../server/cities/database.js'
import { openSqlite } from '../../server/database/sqlite.js'
import { openPostgres } from '../../server/issues/postgres.js'
import type { Store, TrackerSchema } from '../../server/issues/schema.js'

export const DATA = 'bench/.cache/data'

export interface Server {
  origin: string
  /** What it has written to standard error. */
  errors(): string
  /** Megabytes, after a collection. */
  memory(): Promise<{ heap: number; resident: number }>
  stop(): Promise<unknown>
}

/** Runs a script that prints its loopback URL once it is ready. */
export async function startServer(script: string, args: string[] = [], env: NodeJS.ProcessEnv = {}): Promise<Server> {
  const child = fork(script, args, {
    execArgv: ['--expose-gc', '--import', './bench/support/probe.mjs'],
    env: { ...process.env, PORT: '0', ...env },
    silent: true,
  })
  const exited = once(child, 'exit')
  let errors = ''
  child.stderr?.on('data', (chunk) => (errors += chunk))
  const origin = await new Promise<string>((resolve, reject) => {
    child.stdout?.on('data', (chunk) => {
      const url = /http:\/\/127\.0\.0\.1:\d+/.exec(chunk)
      if (url) resolve(url[0])
    })
    exited.then(() => reject(new Error(`${script} did not start:\n${errors}`)))
  })
  return {
    origin,
    errors: () => errors,
    async memory() {
      child.send('memory')
      const [{ heapUsed, rss }] = await once(child, 'message')
      return { heap: heapUsed / 1e6, resident: rss / 1e6 }
    },
    stop() {
      child.kill()
      return exited
    },
  }
}

export interface Demo extends Server {
  /** A connection of the benchmark's own, to check the demo's answers against. */
  db: Store['db']
}

/** Starts the built demo with its files in `folder`. The tracker is in PostgreSQL if there is a `databaseUrl`. */
export async function startDemo(folder: string, issues: number, databaseUrl = ''): Promise<Demo> {
  if (!existsSync(`${folder}/cities.db`)) {
    await (await openCities(DATA)).destroy()
    mkdirSync(folder, { recursive: true })
    copyFileSync(`${DATA}/cities.db`, `${folder}/cities.db`)
  }
  const env = { DATA_DIR: folder, DATABASE_URL: databaseUrl }
  const server = await startServer('.cache/demo/main.js', [`--issues=${issues}`], env)
  const db = databaseUrl ? await openPostgres(databaseUrl, 'set-up') : openSqlite<TrackerSchema>(`${folder}/issues.db`)
  return { ...server, db, stop: () => db.destroy().then(server.stop) }
}
