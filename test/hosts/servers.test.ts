import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { build } from 'esbuild'
import { beforeAll, expect, inject, test } from 'vitest'
import { run, start } from '../package/commands.js'
import { binary, pick, search, visitStrictly } from './job.js'

const hono4 = inject('hono4')
const hono5 = inject('hono5')
const [node20, node24] = [binary('node-20'), binary('node-24')]

const compile = (folder) => run(folder, process.execPath, resolve('node_modules/typescript/bin/tsc'))
const honoIn = (folder) => JSON.parse(readFileSync(join(folder, 'node_modules/hono/package.json'), 'utf8')).version

async function doesTheMainJob(url) {
  const page = await visitStrictly(url)
  await search(page)
  expect(await page.getByRole('listitem').allInnerTexts()).toEqual(['Slow search'])
  expect(JSON.parse(await pick(page))).toEqual([{ value: 'grace', label: 'Grace Hopper' }])

  const refused = await page.request.post(url, { form: { assignees: 'nobody' } })
  expect(refused.status()).toBe(422)
  expect(await refused.text()).toContain('nobody')
}

/** Hosts differ in how a request's settings reach a component that renders after an `await`. */
async function keepsLanguagesApart(origin) {
  const locales = ['de', 'en', 'fr', 'de', 'en', 'fr']
  const pages = await Promise.all(locales.map(async (locale) => (await fetch(`${origin}/?locale=${locale}`)).text()))
  expect(pages.map((html) => html.match(/data-locale="(\w+)"/)[1])).toEqual(locales)
  expect(new Set(pages.map((html) => html.match(/aria-label="([^"]+)"[^>]*>\s*<svg[^>]*octicon-x"/)[1])).size).toBe(3)
}

beforeAll(() => compile(hono4))

test('Hono 4 on Node 20.0 does the main job', async () => {
  expect([await run(hono4, node20, '-v'), honoIn(hono4)]).toEqual(['v20.0.0\n', expect.stringMatching(/^4\./)])
  const origin = await start(hono4, node20, 'node.js')
  await doesTheMainJob(origin)
  await keepsLanguagesApart(origin)
})

test('Hono 5 on Node 24 accepts the kit’s types and does the main job', async () => {
  expect(`${await run(hono5, node24, '-v')}${honoIn(hono5)}`).toMatch(/^v24\..*\n5\./)
  await compile(hono5)
  const origin = await start(hono5, node24, 'node.js')
  await doesTheMainJob(origin)
  await keepsLanguagesApart(origin)
})

test('Bun does the main job from the app’s TSX', async () => {
  const origin = await start(hono4, binary('@oven/bun-linux-x64', 'bun'), '--no-install', 'bun.js')
  await doesTheMainJob(origin)
  await keepsLanguagesApart(origin)
})

test('workerd does the main job without nodejs_compat', async () => {
  await build({
    absWorkingDir: hono4,
    entryPoints: ['worker.js'],
    outfile: 'worker.bundle.js',
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
  })
  const origin = await start(hono4, node24, 'miniflare.js')
  await doesTheMainJob(origin)
  await keepsLanguagesApart(origin)
})

test.for([
  ['mounted under a path prefix', '/admin'],
  ['behind a proxy that takes its prefix off', '/proxied/admin'],
])('an app %s does the main job', async ([, base]) => {
  await doesTheMainJob((await start(hono4, node24, 'prefixed.js')) + base)
})

test('Express with EJS does the main job without JSX', async () => {
  await doesTheMainJob(await start(hono4, node24, 'express-server.js'))
})

test('components nest without JSX', async () => {
  const html = await run(hono4, node24, 'nested.js')
  expect(html).toContain('data-locale="de"')
  const [, id] = html.match(/<label[^>]* for="([^"]+)"/)
  expect(html).toMatch(new RegExp(`<button[^>]* id="${id}"[^>]* data-wn="show"`))
})
