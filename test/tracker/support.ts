import { copyFileSync, existsSync } from 'node:fs'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'
import { join } from 'node:path'
import Database from 'libsql'
import pg from 'pg'
import { afterAll } from 'vitest'
import { makeDataFolder, startDemo } from '../demo/start.js'

const POSTGRES = process.env.DATABASE_URL
export const DIALECTS = POSTGRES ? ['SQLite', 'PostgreSQL'] : ['SQLite']

const cleanUps: (() => unknown)[] = []
afterAll(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp()
})

async function ask(url, text) {
  const client = new pg.Client(url)
  await client.connect()
  return (await client.query(text).finally(() => client.end())).rows
}

let cities: string | undefined

/** An empty database, the means to start the demo on it, and the means to read it without the demo. */
export async function newDatabase(dialect) {
  const folder = makeDataFolder()
  cleanUps.push(folder.remove)
  // So that the cities are loaded once.
  if (cities) copyFileSync(cities, join(folder.path, 'cities.db'))
  let url = ''
  if (dialect === 'PostgreSQL') {
    const name = `winnow_tracker_${crypto.randomUUID().slice(0, 8)}`
    await ask(POSTGRES, `create database ${name}`)
    cleanUps.push(() => ask(POSTGRES, `drop database ${name} with (force)`))
    url = Object.assign(new URL(POSTGRES), { pathname: name }).href
  }
  const file = join(folder.path, 'issues.db')
  return {
    url,
    file,
    start(flags: string[] = [], env = {}) {
      const demo = startDemo({ DATA_DIR: folder.path, DATABASE_URL: url, ...env }, flags)
      cleanUps.push(() => demo.stop('SIGKILL'))
      demo.ready().then(
        () => (cities ??= join(folder.path, 'cities.db')),
        () => {},
      )
      return demo
    },
    async rows(text) {
      if (url) return ask(url, text)
      if (!existsSync(file)) throw new Error(`There is no ${file}`)
      const database = new Database(file)
      try {
        database.exec('pragma busy_timeout = 10000')
        return database.prepare(text).all()
      } finally {
        database.close()
      }
    },
  }
}

/** A loopback port that leads to the tests' own PostgreSQL, and that can be cut. */
export async function databaseProxy(url) {
  const target = new URL(url)
  const sockets = new Set<Socket>()
  let isUp = true
  let cutsAt: string | undefined
  const server = createServer((client) => {
    if (!isUp) return client.destroy()
    const upstream = connect(Number(target.port || 5432), target.hostname)
    for (const socket of [client, upstream]) {
      sockets.add(socket.setNoDelay())
      socket.on('error', () => {})
      socket.on('close', () => [client, upstream].map((each) => sockets.delete(each.destroy())))
    }
    client.on('data', (chunk) => (cutsAt && chunk.includes(cutsAt) ? cut() : upstream.write(chunk)))
    upstream.pipe(client)
  })
  function cut() {
    isUp = false
    for (const socket of sockets) socket.destroy()
  }
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  cleanUps.push(() => {
    cut()
    server.close()
  })
  return {
    url: Object.assign(new URL(url), { host: `127.0.0.1:${(server.address() as AddressInfo).port}` }).href,
    cut,
    /** Goes down as this SQL is about to reach the server. */
    cutAt(text) {
      cutsAt = text
    },
    restore() {
      isUp = true
      cutsAt = undefined
    },
  }
}

export function post(url, fields, headers = {}) {
  const pairs = Object.entries(fields).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, String(value)]),
  )
  return fetch(url, { method: 'POST', body: new URLSearchParams(pairs), headers, redirect: 'manual' })
}

export const textAt = async (url) => (await fetch(url)).text()

export const numbersIn = (html) => [...html.matchAll(/data-issue="(\d+)"/g)].map(([, id]) => Number(id))

/** Opens an issue as the form would, and gives its number. */
export async function openIssue(origin, fields) {
  const response = await post(`${origin}/issues/new`, fields)
  if (response.status !== 303) throw new Error(`The issue was refused with ${response.status}`)
  return Number(response.headers.get('Location').split('/').pop())
}

export async function valuesOf(database, table, id) {
  return (await database.rows(`select value from ${table} where issue_id = ${id}`)).map(({ value }) => value).sort()
}
