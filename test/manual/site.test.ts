import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readManual } from 'winnow-ui/mcp'
import { axeViolations, visit } from '../support/browser.js'
import { listen } from '../support/server.js'
import { app } from './support.js'

const { pages } = readManual()
const get = async (path, headers) => (await app.request(path, { headers })).text()
const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1])
const open = async (path, options) => visit((await listen(app)) + path, options)

test('every page renders with all its examples and headings, unique ids and no inline code', async () => {
  const overview = await get('/docs')
  for (const { id, markdown, sections } of pages) {
    const response = await app.request(`/docs/${id}`)
    const html = await response.text()
    const ids = all(html, /<[a-z][^<>]* id="([^"]+)"/g)
    expect.soft(response.status, id).toBe(200)
    expect.soft(overview).toContain(`href="/docs/${id}"`)
    expect.soft(response.headers.get('Content-Security-Policy')).toContain("default-src 'self'")
    expect
      .soft(all(html, /data-example="(\w+)"><div class="example-live"/g))
      .toEqual(all(markdown, /example: (\w+) -->/g))
    expect
      .soft(
        sections.filter(({ anchor }) => !ids.includes(anchor)),
        id,
      )
      .toEqual([])
    expect
      .soft(
        ids.filter((each, at) => ids.indexOf(each) !== at),
        id,
      )
      .toEqual([])
    expect.soft(all(html, /(<style|<\w[^<>]* style=|<script(?![^>]* src=))/g), id).toEqual([])
  }
})

test('the Markdown, the images and the files for editors are served as they are', async () => {
  const linked = all(await get('/llms.txt'), /\]\((.*?)\)/g)
  const images = readdirSync('docs', { recursive: true }).filter((name) => /\.(svg|png)$/.test(name))
  expect(linked).toContain('docs/components/select-panel.md')
  for (const path of [...linked, ...images.map((name) => `docs/${name}`), 'custom-elements.json']) {
    const served = Buffer.from(await (await app.request(`/${path}`)).arrayBuffer())
    expect(served.equals(readFileSync(path)), path).toBe(true)
  }
})

test.each([
  ['/docs/nothing', 404],
  ['/docs/..%2Fpackage.json', 404],
  ['/docs/frame/button/routes', 404],
  ['/examples/nothing/x', 404],
  ['/docs/', 301],
  ['/docs/sql?theme=%22&width=1&locale=__proto__', 200],
  ['/docs/search?q=(((%22is:nothing', 200],
  [`/docs/search?q=${'a'.repeat(5000)}`, 400],
  [`/docs/icon-browser?q=${'a'.repeat(5000)}`, 400],
])('request %# gets its status', async (path, status) => {
  expect((await app.request(path, { headers: { Accept: 'text/html' } })).status).toBe(status)
})

test('an example is live, and the theme and language last from page to page', async () => {
  const page = await open('/docs/components/select-panel')
  await page.locator('[data-example=Remote]').getByRole('button').first().click()
  await page.keyboard.type('tokyo')
  await page.getByRole('option', { name: 'Tokyo' }).click()
  await page.keyboard.press('Escape')
  for (const [menu, choice, url] of [
    ['Theme: Auto', 'Dark dimmed', /theme=dark_dimmed/],
    ['Language: English', 'German', /locale=de/],
  ]) {
    await page.getByRole('button', { name: menu }).click()
    await page.getByRole('dialog').getByText(choice, { exact: true }).click()
    await page.waitForURL(url)
  }
  await page.getByRole('link', { name: 'Pagination' }).click()
  await page.waitForURL(/pagination/)
  expect(await page.locator('html').getAttribute('data-dark-theme')).toBe('dark_dimmed')
  expect(await page.locator('.example-live').first().innerText()).toContain('Weiter')
})

test('the width switch gives examples a narrow window, and the scripts switch takes every script away', async () => {
  const page = await open('/docs/components/select-panel?width=375')
  await page.getByRole('link', { name: 'Scripts: on' }).click()
  await page.waitForURL(/scripts=off/)
  const frame = page.frameLocator('iframe').first()
  await frame.getByRole('button', { name: /Sort/ }).click()
  await frame.getByRole('radio', { name: 'Oldest' }).check()
  expect(await frame.locator('body').evaluate(() => [innerWidth, document.scripts.length])).toEqual([375, 0])
  expect(await page.locator('script').count()).toBe(0)
  expect(await page.evaluate(() => matchMedia('(scripting: none)').matches)).toBe(true)
  await page.getByRole('button', { name: 'Width: 375 px' }).click()
  await page.getByRole('link', { name: 'Full' }).click()
  await page.waitForURL(/width=full/)
  await page.getByRole('link', { name: 'Scripts: off' }).click()
  await page.waitForURL(/scripts=on/)
  expect(await page.evaluate(() => !!customElements.get('select-panel'))).toBe(true)
})

test('the search suggests its qualifiers, updates while typing, and leads to a section', async () => {
  const page = await open('/docs/search')
  await page.getByRole('combobox', { name: 'Search the manual' }).pressSequentially('is:comp')
  await page.getByRole('option', { name: 'component' }).click()
  await page.keyboard.type('hotkeys')
  await expect.poll(() => page.locator('#results a').first().innerText()).toBe('Button › Hotkeys')
  await page.locator('#results a').first().click()
  await page.waitForURL(/\/docs\/components\/button#hotkeys$/)
})

test('the icon browser finds an icon and copies it, and no other page loads its script', async () => {
  const page = await open('/docs/icon-browser?q=rocket', { permissions: ['clipboard-read', 'clipboard-write'] })
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText())
  await page.getByRole('button', { name: 'rocket', exact: true }).click()
  await expect.poll(clipboard).toBe('<Octicon icon="rocket" />')
  await page.getByRole('radio', { name: 'Name' }).check()
  await page.getByRole('combobox', { name: 'Search icons' }).fill('telescope')
  await page.getByRole('button', { name: 'telescope', exact: true }).press('Enter')
  await expect.poll(() => page.locator('#copied').innerText()).toBe('Copied telescope')
  expect(await clipboard()).toBe('telescope')
  expect(await get('/docs/icons')).not.toContain('copy-icon.js')
})

test.each([
  ['/docs?theme=dark', 1280],
  ['/docs/components/filter-input', 375],
  ['/docs/search?q=cursor', 375],
  ['/docs/icon-browser?q=arrow', 375],
])('%s passes axe and fits %i px', async (path, width) => {
  const page = await open(path, { viewport: { width, height: 800 } })
  expect(await axeViolations(page)).toEqual([])
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width)
})
