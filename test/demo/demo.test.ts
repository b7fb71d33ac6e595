// One file, so that the cities are loaded once.
import { copyFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'libsql'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { describeCitiesPage } from './cities-page.js'
import { describeCitiesRoutes } from './cities-routes.js'
import { type Demo, makeDataFolder, startDemo } from './start.js'

const data = makeDataFolder()
let interrupted: Demo
let demo: Demo
let origin: string

beforeAll(async () => {
  interrupted = startDemo({ DATA_DIR: data.path })
  await interrupted.prints(/Loading cities: [1-9]/)
  await interrupted.stop('SIGKILL')
  demo = startDemo({ DATA_DIR: data.path })
  origin = await demo.ready()
})

afterAll(async () => {
  await Promise.all([interrupted?.stop(), demo?.stop()])
  data.remove()
})

async function refusal(env) {
  const refused = startDemo({ DATA_DIR: data.path, ...env })
  onTestFinished(() => refused.stop())
  expect(await refused.exited).toBe(1)
  expect(refused.output()).not.toMatch(/^\s+at /m)
  return refused.output()
}

describe('starting', () => {
  test('after a load that was killed, it loads every city, with progress', async () => {
    expect(interrupted.output()).not.toContain('135,233 of')
    expect(demo.output()).toMatch(/Loading cities: 0 of 135,233.*135,233 of 135,233/s)
    expect(await (await fetch(`${origin}/cities`)).text()).toContain('135,233 cities')
  })

  test('a second start loads nothing', async () => {
    const second = startDemo({ DATA_DIR: data.path })
    onTestFinished(() => second.stop())
    expect(await (await fetch(`${await second.ready()}/cities?q=tromso`)).text()).toContain('Tromsø')
    expect(second.output()).not.toContain('Loading')
  })

  test('it says when the port is taken', async () => {
    const { port } = new URL(origin)
    expect(await refusal({ PORT: port })).toContain(`Port ${port} is already in use`)
  })

  test.each(['web', '70000', '80.5'])('it says that PORT=%s is not a port', async (PORT) => {
    expect(await refusal({ PORT })).toContain(`PORT is "${PORT}", which is not a port`)
  })

  test('it names a file that is damaged or from a newer version', async () => {
    const other = makeDataFolder()
    onTestFinished(other.remove)
    const path = join(other.path, 'cities.db')
    writeFileSync(path, 'Not a database. '.repeat(100))
    expect(await refusal({ DATA_DIR: other.path })).toContain(`Cannot use ${path}`)

    copyFileSync(join(data.path, 'cities.db'), path)
    new Database(path).exec("insert into kysely_migration values ('9999_later', '2999-01-01')")
    expect(await refusal({ DATA_DIR: other.path })).toContain('newer version')
  })
})

test('the manual, its examples’ routes and the MCP server are mounted', async () => {
  expect(await (await fetch(`${origin}/docs/components/button`)).text()).toContain('class="example-live"')
  expect((await fetch(`${origin}/examples/dialog/time`)).status).toBe(200)
  expect((await fetch(`${origin}/mcp`)).headers.get('Allow')).toBe('POST')
})

describeCitiesRoutes((path) => origin + path)
describeCitiesPage((path) => origin + path)
