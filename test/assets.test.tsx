import { gunzipSync } from 'node:zlib'
import { Hono } from 'hono'
import { expect, test } from 'vitest'
import { Assets, assets, Button, render } from 'winnow-ui'
import { axeViolations, visit } from './support/browser.js'
import { createApp, listen } from './support/server.js'

const urlsIn = async (node) => [...(await render(node)).matchAll(/(?:href|src)="([^"]+)"/g)].map(([, url]) => url)

test('every linked file is served under a hashed, immutable URL', async () => {
  const app = new Hono().use(assets())
  const urls = await urlsIn(<Assets htmx />)
  expect(urls.map((url) => url.replace(/-[0-9a-f]{10}\./, '.'))).toEqual([
    '/winnow/winnow.css',
    '/winnow/winnow.js',
    '/winnow/htmx.js',
  ])
  for (const url of urls) {
    const response = await app.request(url)
    expect(response.status).toBe(200)
    expect(response.headers.get('Cache-Control')).toContain('immutable')
  }
  expect((await app.request('/winnow/winnow-0000000000.js')).status).toBe(404)
  expect((await app.request(urls[0], { method: 'POST' })).status).toBe(404)
})

test('files are compressed for browsers that ask', async () => {
  const app = new Hono().use(assets())
  const [url] = await urlsIn(<Assets />)
  const ask = (encoding) => app.request(url, { headers: { 'Accept-Encoding': encoding } })
  const plain = await (await ask('gzip;q=0')).text()
  expect(plain).toContain('@layer winnow')
  expect(gunzipSync(await (await ask('br, gzip;q=0.5')).arrayBuffer()).toString()).toBe(plain)
})

test('a base path serves apps under a prefix and behind a CDN', async () => {
  const app = new Hono().route('/admin', new Hono().use(assets({ base: '/admin' })))
  const [url] = await urlsIn(<Assets base="/admin/" />)
  expect(url).toMatch(/^\/admin\/winnow\//)
  expect((await app.request(url)).status).toBe(200)

  const base = 'https://cdn.example/v1'
  const [remote] = await urlsIn(<Assets base={base} />)
  expect(remote).toMatch(/^https:\/\/cdn\.example\/v1\/winnow\//)
  expect((await new Hono().use(assets({ base })).request(remote)).status).toBe(200)
  await expect(render(<Assets base="javascript:alert(1)//" />)).rejects.toThrow(/Assets: `base`/)
})

test.each([
  ['light', 'rgb(246, 248, 250)'],
  ['dark', 'rgb(33, 40, 48)'],
])('the %s scheme has Primer’s colours', async (colorScheme, colour) => {
  const app = createApp().get('/', (c) => c.render(<Button>Press</Button>))
  const page = await visit(await listen(app), { colorScheme })
  expect(await page.getByRole('button').evaluate((button) => getComputedStyle(button).backgroundColor)).toBe(colour)
  expect(await axeViolations(page)).toEqual([])
})
