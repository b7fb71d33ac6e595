import { Hono } from 'hono'
import { Suspense } from 'hono/jsx'
import { jsxRenderer } from 'hono/jsx-renderer'
import { expect, test } from 'vitest'
import { Assets, assets, Button, Dialog, Toasts, toast } from 'winnow-ui'
import { axeViolations, visit } from '../support/browser.js'
import { createApp, listen } from '../support/server.js'

const TEXT = '<img src=x> "保存しました"; تم 🎉 100%\r\nSet-Cookie: a=b'
const texts = async (page) =>
  (await page.locator('.wn-toast:visible .wn-toast-text').allTextContents()).map((text) => text.replace('\r', ''))
const shown = [TEXT.replace('\r', '')]
const press = (page, name) => page.getByRole('button', { name }).click()

async function open(node, respond, options?) {
  const app = createApp({ htmx: true })
  app.get('/', (c) =>
    c.render(
      <>
        {node}
        <Toasts />
      </>,
    ),
  )
  app.post('/', (c) => {
    toast(c, TEXT, { variant: 'success' })
    return respond(c)
  })
  const page = await visit(await listen(app), options)
  if (!options) await page.locator('[data-htmx-powered]').first().waitFor({ state: 'attached' })
  return page
}

test.each([
  ['a redirect', (c) => c.redirect('/', 303)],
  ['the response itself', (c) => c.render(<Toasts />)],
])('without scripts it is shown once by %s, as text, and can be dismissed', async (_, respond) => {
  const page = await open(
    <form method="post">
      <Button type="submit">Save</Button>
    </form>,
    respond,
    { javaScriptEnabled: false },
  )
  await press(page, 'Save')
  await expect.poll(() => texts(page)).toEqual(shown)
  await page.getByRole('checkbox', { name: 'Dismiss' }).press('Space')
  expect(await texts(page)).toEqual([])
  expect(await page.context().cookies()).toEqual([])
})

test.each([
  ['an empty response', {}, (c) => c.body(null, 204)],
  ['an error that removes the sender', { 'hx-swap': 'outerHTML' }, (c) => c.html('Gone', 500)],
  ['a redirect of which a part is used', { 'hx-select': 'h1' }, (c) => c.redirect('/', 303)],
  ['a redirect that replaces the body', { 'hx-target': 'body' }, (c) => c.redirect('/', 303)],
  ['a morph of the body', { 'hx-target': 'body', 'hx-swap': 'innerMorph' }, (c) => c.redirect('/', 303)],
  ['HX-Redirect', {}, (c) => c.body(null, 204, { 'HX-Redirect': '/?next' })],
  ['HX-Location', {}, (c) => c.body(null, 204, { 'HX-Location': '/?next' })],
])('with htmx it is shown once after %s', async (_, attributes, respond) => {
  const page = await open(
    <Button hx-post="/" {...attributes}>
      Save
    </Button>,
    respond,
  )
  await press(page, 'Save')
  await page.locator('[data-live] > .wn-toast').waitFor()
  await page.locator('[aria-busy]').waitFor({ state: 'detached' })
  expect(await texts(page)).toEqual(shown)
  expect(await page.context().cookies()).toEqual([])
})

test('it leaves after its time, waits while hovered, and a critical one stays', async () => {
  const page = await open(<Button hx-post="/">Save</Button>, (c) => {
    toast(c, 'Failed', { variant: 'critical' })
    return c.body(null, 204)
  })
  await press(page, 'Save')
  await page.getByRole('alert').hover()
  expect(await texts(page)).toEqual([...shown, 'Failed'])
  expect(await axeViolations(page)).toEqual([])
  const timers = () =>
    page
      .locator('.wn-toast')
      .evaluateAll((all) => all.flatMap((each) => each.getAnimations().map(({ playState }) => playState)))
  expect(await timers()).toEqual(['paused'])
  await page.mouse.move(900, 10)
  expect(await timers()).toEqual(['running'])
  await page.evaluate(() => document.getAnimations()[0].finish())
  await expect.poll(() => texts(page)).toEqual(['Failed'])
  await press(page, 'Dismiss')
  expect(await texts(page)).toEqual([])
})

test('it can be reached over a modal dialog, and outlives it', async () => {
  const page = await open(
    <Dialog id="d" title="D" open>
      <Button hx-post="/">Save</Button>
    </Dialog>,
    (c) => c.body(null, 204),
  )
  await press(page, 'Save')
  await press(page, 'Dismiss')
  await press(page, 'Save')
  await page.locator('dialog .wn-toast').waitFor()
  await page.keyboard.press('Escape')
  await page.locator('wn-toasts .wn-toast').waitFor()
  expect(await texts(page)).toEqual(shown)
})

test('long or broken text is cut to fit a cookie, and a flood keeps the newest', async () => {
  const page = await open(<Button hx-post="/">Save</Button>, (c) => {
    for (let n = 0; n < 3; n++) toast(c, `${n}\ud800${'🎉'.repeat(5000)}`)
    return c.body(null, 204)
  })
  await press(page, 'Save')
  await expect.poll(() => texts(page)).toEqual([`2\ufffd${'🎉'.repeat(297)}…`])
})

test('a damaged cookie is skipped, and a page with a toast is not cached', async () => {
  const app = new Hono().get('/', (c) => c.html(<Toasts context={c} />))
  const response = await app.request('/', {
    headers: { Cookie: 'wn-toast1-a=info..%E0; wn-toast1-b=loud..x; wn-toast1-c=info..Fine' },
  })
  expect((await response.text()).match(/data-cookie="[^"]*"/g)).toEqual(['data-cookie="wn-toast1-c"'])
  expect(response.headers.get('Cache-Control')).toBe('private, no-store')
})

test('a streamed page shows it once', async () => {
  const Late = async () => {
    await new Promise(setImmediate)
    return <Toasts />
  }
  const app = new Hono().use(assets()).use(jsxRenderer(undefined, { stream: true }))
  app.get('/', (c) =>
    c.render(
      <body>
        <Assets />
        <Suspense fallback="">
          <Late />
        </Suspense>
      </body>,
    ),
  )
  app.get('/save', (c) => {
    toast(c, 'Saved')
    return c.redirect('/')
  })
  const page = await visit(`${await listen(app)}/save`)
  await page.locator('[data-live]').waitFor()
  expect(await texts(page)).toEqual(['Saved'])
  expect(await page.context().cookies()).toEqual([])
})
