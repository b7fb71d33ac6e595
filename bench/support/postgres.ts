import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import pg from 'pg'

export interface Cluster {
  /** The URL of a database, which is made if it is missing. */
  database(name: string): Promise<string>
  stop(): Promise<unknown>
}

const DEBIAN = '/usr/lib/postgresql'

function findBinaries(): string | undefined {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a)) : []
  const folders = [...(process.env.PATH ?? '').split(delimiter), ...versions.map((each) => join(DEBIAN, each, 'bin'))]
  return folders.find((folder) => existsSync(join(folder, 'initdb')))
}

/** PostgreSQL refuses to run as root. */
function owner(): { uid?: number; gid?: number } {
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'postgres']))
  return process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : {}
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** Where a cluster is kept between runs. Not in the checkout, which the `postgres` user may be unable to enter. */
export const clusterFolder = (name: string): string => join(tmpdir(), `winnow-bench-${name}`)

/** Starts a cluster of the benchmark's own, with default settings, if PostgreSQL is installed. */
export async function startPostgres(folder: string): Promise<Cluster | undefined> {
  const binaries = findBinaries()
  if (!binaries) return undefined
  const options = { ...owner(), cwd: tmpdir() }
  if (!existsSync(folder)) {
    const settings = ['-U', 'winnow', '-A', 'trust', '-E', 'UTF8', '--locale=C.UTF-8', '--no-sync']
    execFileSync(join(binaries, 'initdb'), ['-D', folder, ...settings], options)
  }
  const port = await freePort()
  const child = spawn(join(binaries, 'postgres'), ['-D', folder, '-h', '127.0.0.1', '-p', `${port}`, '-k', ''], options)
  const exited = once(child, 'exit')
  process.once('exit', () => child.kill('SIGINT'))
  await new Promise<void>((resolve, reject) => {
    let log = ''
    child.stderr.on('data', (chunk) => {
      log = (log + chunk).slice(-2000)
      if (log.includes('ready to accept connections')) resolve()
    })
    exited.then(() => reject(new Error(`PostgreSQL did not start:\n${log}`)))
  })

  const urlOf = (name: string): string => `postgres://winnow@127.0.0.1:${port}/${name}`
  return {
    async database(name) {
      const client = new pg.Client(urlOf('postgres'))
      await client.connect()
      const { rowCount } = await client.query('select from pg_database where datname = $1', [name])
      if (!rowCount) await client.query(`create database ${client.escapeIdentifier(name)}`)
      await client.end()
      return urlOf(name)
    },
    stop() {
      child.kill('SIGINT')
      return exited
    },
  }
}
