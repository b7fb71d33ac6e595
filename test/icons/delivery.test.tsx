import { readFileSync } from 'node:fs'
import { renderToReadableStream, Suspense } from 'hono/jsx/streaming'
import { beforeEach, expect, test } from 'vitest'
import { Icon, IconAssets, type IconPack, IconSprite, iconAssets, Octicon, registerIcons, render } from 'winnow-ui'
import { loadIconFolder, loadIconFont } from 'winnow-ui/icons'
import { axeViolations, visit } from '../support/browser.js'
import { firefoxTest, visitInFirefox } from '../support/firefox.js'
import { createApp, gate, listen } from '../support/server.js'
import { centerColor, colorsAt, folderWith, gradient, SQUARE, svg } from './support.js'

const SUCCESS = '#1a7f37'
const WHITE = '#ffffff'
let pack: IconPack

beforeEach(async () => {
  const files = {
    'square.svg': SQUARE,
    'café.svg': SQUARE,
    '検索.svg': SQUARE,
    'wide.svg': svg('<path d="M0-10h20v20H0z"/>', 'viewBox="-20 -10 40 20"'),
    'line.svg': svg('<path d="M0 12h24"/>', 'viewBox="0 0 24 24" fill="none" stroke="#000" stroke-width="2"'),
    'red.svg': gradient('#f00'),
    'blue.svg': gradient('#00f'),
  }
  pack = await loadIconFolder(folderWith(files), { id: 'acme' })
  registerIcons(pack)
})

function appWith(content, head = <IconAssets />) {
  const app = createApp({ htmx: true, head })
  app.use(iconAssets())
  app.get('/', (c) => c.render(content))
  return app
}

const gallery = (
  <>
    <Icon id="square" icon="acme:square" size={48} tone="success" />
    <Icon id="named" icon="acme:検索" size={48} tone="success" aria-label="Search" />
    <Icon id="wide" icon="acme:wide" size={48} tone="success" />
    <Icon id="thick" icon="acme:line" size={48} tone="success" strokeWidth={12} />
    <Icon id="thin" icon="acme:line" size={48} tone="success" />
    <Icon id="red" icon="acme:red" size={48} tone="success" />
  </>
)

test.each(['inline', 'sprite', 'mask', 'page'])('%s delivery shows the same icons under a strict CSP', async (way) => {
  registerIcons(pack, { delivery: way === 'page' ? 'inline' : way })
  const content = way === 'page' ? <IconSprite>{gallery}</IconSprite> : gallery
  const page = await visit(await listen(appWith(content)))
  const at = (id, ...points) => colorsAt(page.locator(`#${id}`), ...points)
  expect(await page.locator('#square path').count()).toBe(way === 'inline' ? 1 : 0)
  await expect.poll(() => at('square', [0.5, 0.5], [0.05, 0.05])).toEqual([SUCCESS, WHITE])
  await expect.poll(() => at('named', [0.5, 0.5])).toEqual([SUCCESS])
  await expect.poll(() => at('wide', [0.4, 0.5], [0.6, 0.1], [0.9, 0.9])).toEqual([WHITE, SUCCESS, SUCCESS])
  await expect.poll(() => at('thick', [0.5, 0.35])).toEqual([SUCCESS])
  await expect.poll(() => at('thin', [0.5, 0.5], [0.5, 0.35])).toEqual([SUCCESS, WHITE])
  await expect.poll(() => at('red', [0.5, 0.5], [0.05, 0.05])).toEqual(['#ff0000', WHITE])
  expect(await axeViolations(page)).toEqual([])
})

test("a sprite's URL follows its content, and is cached for good", async () => {
  const app = appWith(null)
  const urlOf = async () => /href="([^#]+)/.exec(await render(<Icon icon="acme:square" />))[1]
  registerIcons(pack, { delivery: 'sprite', base: '/app/' })
  const url = await urlOf()
  const response = await app.request(url, { headers: { 'Accept-Encoding': 'gzip' } })
  expect(url).toMatch(/^\/app\/winnow\/icons\/acme-\w+\/sprite\.svg$/)
  expect(response.headers.get('Cache-Control')).toContain('immutable')
  expect(response.headers.get('Content-Encoding')).toBe('gzip')

  registerIcons(
    { ...pack, icons: pack.icons.filter(({ name }) => name !== 'red') },
    { delivery: 'sprite', base: '/app' },
  )
  expect(await urlOf()).not.toBe(url)
  expect((await app.request(url)).status).toBe(404)
  registerIcons(pack, { delivery: 'sprite', url: '/static/acme/' })
  expect(await urlOf()).toBe('/static/acme/sprite.svg')
})

test("a page's sprite holds each icon once and outlives a swap, and no id collides with a fragment's", async () => {
  const app = appWith(
    <IconSprite>
      <button type="button" hx-get="/more" hx-swap="outerHTML">
        <Icon icon="acme:red" /> More
      </button>
      <Icon id="kept" icon="acme:red" size={48} />
      <Octicon icon="x" />
      <Octicon icon="x" tone="danger" />
    </IconSprite>,
  )
  app.get('/more', (c) =>
    c.html(
      <p>
        <span hidden>
          <Icon icon="acme:blue" />
        </span>
        <Icon id="blue" icon="acme:blue" size={48} />
        <IconSprite>
          <Icon id="again" icon="acme:red" size={48} />
        </IconSprite>
      </p>,
    ),
  )
  const page = await visit(await listen(app))
  expect(await page.locator('symbol').count()).toBe(2)
  await page.getByRole('button').click()
  expect(await centerColor(page.locator('#blue'))).toBe('#0000ff')
  expect(await centerColor(page.locator('#kept'))).toBe('#ff0000')
  expect(await centerColor(page.locator('#again'))).toBe('#ff0000')
  const ids = await page.locator('[id]').evaluateAll((elements) => elements.map(({ id }) => id))
  expect(new Set(ids).size).toBe(ids.length)
})

test('concurrent pages keep their own sprites, and an icon that streams in later is inline', async () => {
  const { opened, open } = gate()
  const Late = async ({ icon }) => opened.then(() => <Octicon icon={icon} />)
  const pageOf = (content) => <IconSprite id="s">{content}</IconSprite>
  const pages = ['x', 'check'].map((icon) => render(pageOf(<Late icon={icon} />)))
  const stream = renderToReadableStream(
    pageOf(
      <Suspense fallback={<Octicon icon="clock" />}>
        <Late icon="x" />
      </Suspense>,
    ),
  ).getReader()
  const read = async () => new TextDecoder().decode((await stream.read()).value)
  expect((await read()).match(/<symbol/g)).toHaveLength(1)
  open()
  expect(await read()).toMatch(/octicon-x[^>]*><path/)
  const [first, second] = await Promise.all(pages)
  expect([first, second].map((html) => html.match(/<symbol id="s-0"|<path/g))).toEqual(
    Array(2).fill(['<symbol id="s-0"', '<path']),
  )
})

test("a pack's class draws an icon before an element's text", async () => {
  const content = <span class="icon-acme--red" />
  const page = await visit(await listen(appWith(content, <IconAssets styles={['acme']} />)))
  await expect.poll(() => centerColor(page.locator('span'))).toBe('#ff0000')
})

test("a font's icons are drawn in that font", async () => {
  const font = 'node_modules/lucide-static/font'
  registerIcons(await loadIconFont(`${font}/codepoints.json`, { id: 'font', family: 'lucide', url: '/lucide.woff2' }))
  const app = appWith(<Icon icon="font:plus" size={96} tone="success" />)
  app.get('/lucide.woff2', (c) => c.body(readFileSync(`${font}/lucide.woff2`)))
  const page = await visit(await listen(app))
  await expect
    .poll(() => colorsAt(page.locator('svg'), [0.5, 0.5], [0.3, 0.5], [0.5, 0.7], [0.3, 0.3]))
    .toEqual([SUCCESS, SUCCESS, SUCCESS, WHITE])
})

function staticPage() {
  const app = appWith(
    <>
      <svg-icon id="a" icon="acme:wide" size="48" tone="success" label="Wide" />
      <svg-icon id="b" icon="square-fill" size="48" src="/octicons.svg" tone="success" />
      <svg-icon id="c" icon="acme:red" size="48" />
    </>,
    <IconAssets sprites={['acme']} />,
  )
  app.get('/octicons.svg', (c) => c.body(readFileSync('public/octicons.svg'), 200, { 'Content-Type': 'image/svg+xml' }))
  return listen(app)
}

test('<svg-icon> draws from a sprite, follows its attributes, and reports a wrong name', async () => {
  const page = await visit(await staticPage())
  const wide = page.getByRole('img', { name: 'Wide' })
  await expect.poll(() => colorsAt(wide, [0.4, 0.5], [0.9, 0.5])).toEqual([WHITE, SUCCESS])
  expect(await wide.getAttribute('width')).toBe('96')
  await expect.poll(() => centerColor(page.locator('#b svg'))).toBe(SUCCESS)
  expect(await page.locator('#b use').getAttribute('href')).toBe('/octicons.svg#square-fill--24')
  await expect.poll(() => centerColor(page.locator('#c svg'))).toBe('#ff0000')

  const change = (icon) =>
    page.locator('#c').evaluate(
      (element, icon) =>
        new Promise((resolve) => {
          for (const type of ['load', 'error']) element.addEventListener(type, () => resolve(type))
          element.setAttribute('icon', icon)
        }),
      icon,
    )
  expect(await change('acme:blue')).toBe('load')
  await expect.poll(() => centerColor(page.locator('#c svg'))).toBe('#0000ff')
  expect(await change('acme:nothing')).toBe('error')
})

firefoxTest('Firefox draws from both kinds of sprite', async () => {
  registerIcons(pack, { delivery: 'sprite' })
  const page = await visitInFirefox(await listen(appWith(<IconSprite>{gallery}</IconSprite>)))
  const widths = () => page.$$eval('.wn-icon use', (uses) => uses.map((use) => Math.round(use.getBBox().width)))
  await expect.poll(widths).toEqual([16, 16, 20, 24, 24, 24])
})
