import { describe, expect, test } from 'vitest'
import { Button, ConfirmDialog, Dialog, Field, formBuilder, render, TextInput } from 'winnow-ui'
import { z } from 'zod'
import { axeViolations, newPage, visit } from '../support/browser.js'
import { firefoxTest, visitInFirefox } from '../support/firefox.js'
import { createApp, gate, listen } from '../support/server.js'

const Opener = () => (
  <Button id="opener" command="show-modal" commandfor="d">
    Open
  </Button>
)
const button = (page, name) => page.getByRole('button', { name, exact: true })
const isModal = (page) => page.locator('#d').evaluate((dialog) => dialog.matches(':modal'))
const focused = (page) => page.locator(':focus').evaluate((element) => element.id || element.textContent)

function appWith(node, options = { htmx: true }) {
  const app = createApp(options)
  app.get('/', (c) =>
    c.render(
      <>
        <Opener />
        {node}
      </>,
    ),
  )
  return app
}

test.each([
  ['on', true],
  ['off', false],
])('with scripts %s it opens, closes three ways and gives the focus back', async (_, javaScriptEnabled) => {
  const page = await visit(
    await listen(
      appWith(
        <Dialog id="d" title="Title">
          Body
        </Dialog>,
      ),
    ),
    { javaScriptEnabled },
  )
  for (const close of [
    () => page.keyboard.press('Escape'),
    () => button(page, 'Close').click(),
    () => page.mouse.click(5, 400),
  ]) {
    await button(page, 'Open').click()
    await page.getByRole('dialog', { name: 'Title' }).getByText('Body').click()
    expect(await isModal(page)).toBe(true)
    await close()
    await page.getByRole('dialog').waitFor({ state: 'hidden' })
    expect(await focused(page)).toBe('opener')
  }
})

test('it stands in for command and closedby where the browser lacks them', async () => {
  const page = await newPage()
  await page.addInitScript(() => {
    delete HTMLButtonElement.prototype.command
    delete HTMLDialogElement.prototype.closedBy
    addEventListener('command', (event) => event.preventDefault(), true)
    addEventListener('cancel', (event) => event.preventDefault(), true)
  })
  await page.goto(
    await listen(
      appWith(
        <Dialog id="d" title="Title">
          Body
        </Dialog>,
      ),
    ),
  )
  for (const close of [() => button(page, 'Close').click(), () => page.locator('#d').dispatchEvent('click')]) {
    await button(page, 'Open').click()
    expect(await isModal(page)).toBe(true)
    await close()
    expect(await isModal(page)).toBe(false)
  }
})

test('a long body scrolls under its header and footer, passes axe, and is a sheet on a phone', async () => {
  const body = Array.from({ length: 80 }, () => <p>Line</p>)
  const page = await visit(
    await listen(
      appWith(
        <Dialog id="d" title="Title" description="More" footer={<Button>Done</Button>} open>
          {body}
        </Dialog>,
      ),
    ),
    { viewport: { width: 375, height: 600 } },
  )
  expect(await isModal(page)).toBe(true)
  const box = await page.locator('#d').boundingBox()
  expect([box.x, box.width, box.y + box.height]).toEqual([0, 375, 600])
  expect((await button(page, 'Done').boundingBox()).y).toBeLessThan(600)
  expect(await axeViolations(page)).toEqual([])
})

test('a drawer stands at the end side, which is the left in right-to-left text', async () => {
  const page = await visit(await listen(appWith(<Dialog id="d" title="Title" variant="drawer" open />)))
  expect(await page.locator('#d').boundingBox()).toEqual({ x: 800, y: 0, width: 480, height: 800 })
  await page.evaluate(() => document.documentElement.setAttribute('dir', 'rtl'))
  expect((await page.locator('#d').boundingBox()).x).toBe(0)
})

describe('a body loaded by htmx', () => {
  const form = (error?) => (
    <form hx-post="/save" hx-swap="outerHTML">
      <Field label="Name" error={error}>
        <TextInput id="name" name="name" autofocus />
      </Field>
    </form>
  )

  test('loads on opening, keeps typed text, stays open on a 422 and closes on success', async () => {
    const app = appWith(<Dialog id="d" title="Title" src="/body" closeOnSuccess />)
    const held = gate()
    let loads = 0
    app.get('/body', async (c) => {
      loads++
      await held.opened
      return c.html(form())
    })
    app.post('/save', async (c) =>
      (await c.req.formData()).get('name') === 'ok' ? c.body(null, 204) : c.html(form('Wrong'), 422),
    )
    const page = await visit(await listen(app))
    await page.locator('[data-htmx-powered]').waitFor({ state: 'attached' })
    expect(loads).toBe(0)
    await button(page, 'Open').click()
    await page.getByRole('img', { name: 'Loading' }).waitFor()
    held.open()
    await expect.poll(() => focused(page)).toBe('name')
    await page.keyboard.type('no')
    await page.keyboard.press('Escape')
    await button(page, 'Open').click()
    expect(await page.getByLabel('Name').inputValue()).toBe('no')
    await page.getByLabel('Name').press('Enter')
    await page.getByText('Wrong').waitFor()
    await page.locator('form[data-htmx-powered]:not(.htmx-added)').waitFor()
    await page.getByLabel('Name').fill('ok')
    await page.keyboard.press('Enter')
    await page.getByRole('dialog').waitFor({ state: 'hidden' })
    expect(loads).toBe(1)
    await button(page, 'Open').click()
    await expect.poll(() => loads).toBe(2)
  })

  test('shows no error page, offers to try again, and can reload each time', async () => {
    const app = appWith(<Dialog id="d" title="Title" src="/body" reload open />)
    let loads = 0
    app.get('/body', (c) => (++loads === 1 ? c.html('Stack trace', 500) : c.html(`Load ${loads}`)))
    const page = await visit(await listen(app))
    await page.getByText('This could not be loaded.').waitFor()
    expect(await page.content()).not.toContain('Stack trace')
    await page.route('**/body', (route) => route.abort(), { times: 1 })
    await Promise.all([page.waitForEvent('requestfailed'), button(page, 'Try again').click()])
    await button(page, 'Try again').click()
    await page.getByText('Load 2').waitFor()
    await page.keyboard.press('Escape')
    await page.locator('[data-state=idle]').waitFor({ state: 'attached' })
    await button(page, 'Open').click()
    await page.getByText('Load 3').waitFor()
  })

  test('is a link without scripts', async () => {
    const app = appWith(<Dialog id="d" title="Title" src="/body" />)
    app.get('/body', (c) => c.render(<p>The body</p>))
    const page = await visit(await listen(app), { javaScriptEnabled: false })
    await button(page, 'Open').click()
    await page.getByRole('link', { name: 'Open as a page' }).click()
    await page.getByText('The body').waitFor()
  })

  firefoxTest('loads in Firefox', async () => {
    const app = appWith(<Dialog id="d" title="Title" src="/body" />)
    app.get('/body', (c) => c.html(form()))
    const page = await visitInFirefox(await listen(app))
    await page.click('#opener')
    await page.waitForSelector(':modal #name:focus')
  })
})

describe('a confirmation', () => {
  test('starts on Cancel, and posts only when confirmed, without scripts', async () => {
    const app = appWith(
      <ConfirmDialog id="d" title="Delete?" action="/delete" fields={{ token: 't' }} danger>
        For good.
      </ConfirmDialog>,
    )
    const posts = []
    app.post('/delete', async (c) => c.text(`Deleted ${posts.push(await c.req.text())}`))
    const page = await visit(await listen(app), { javaScriptEnabled: false })
    await button(page, 'Open').click()
    await page.getByRole('alertdialog', { name: 'Delete?' }).waitFor()
    expect(await focused(page)).toBe('Cancel')
    await page.keyboard.press('Enter')
    await button(page, 'Open').click()
    await button(page, 'Confirm').click()
    await page.getByText('Deleted 1').waitFor()
    expect(posts).toEqual(['token=t'])
  })

  test('confirms the form around it, which Enter cannot bypass and an invalid field interrupts', async () => {
    const app = appWith(
      <form hx-post="/send" hx-swap="none">
        <TextInput id="a" name="a" aria-label="A" required />
        <ConfirmDialog id="d" title="Send?" />
      </form>,
    )
    const posts = []
    app.post('/send', async (c) => c.text(String(posts.push(await c.req.text()))))
    const page = await visit(await listen(app))
    await button(page, 'Open').click()
    await button(page, 'Confirm').click()
    await expect.poll(() => focused(page)).toBe('a')
    await page.keyboard.type('1\n2')
    await button(page, 'Open').click()
    await button(page, 'Confirm').click()
    await page.getByRole('alertdialog').waitFor({ state: 'hidden' })
    expect(posts).toEqual(['a=12'])
  })

  test('sends its own htmx request, and stays open until that succeeds', async () => {
    const app = appWith(
      <ConfirmDialog id="d" title="Delete?" confirmButton={{ 'hx-delete': '/label', 'hx-swap': 'none' }} />,
    )
    let tries = 0
    app.delete('/label', (c) => c.body(null, ++tries === 1 ? 503 : 204))
    const page = await visit(await listen(app))
    await button(page, 'Open').click()
    await Promise.all([page.waitForResponse('**/label'), page.locator('button[data-htmx-powered]').click()])
    expect(await isModal(page)).toBe(true)
    await button(page, 'Confirm').click()
    await page.getByRole('alertdialog').waitFor({ state: 'hidden' })
    expect(tries).toBe(2)
  })
})

test('misuse is named', async () => {
  const f = formBuilder(z.object({}))
  await expect(render(<Dialog title="T" />)).rejects.toThrow('Dialog: `id`')
  await expect(render(<Dialog id="d" title="T" src="javascript:x" />)).rejects.toThrow('Dialog: `src`')
  await expect(
    render(
      <f.Form>
        <ConfirmDialog id="d" title="T" action="/" />
      </f.Form>,
    ),
  ).rejects.toThrow('forms cannot nest')
})

test('a locale of its own reaches its buttons', async () => {
  expect(await render(<ConfirmDialog id="d" title="T" locale="de" />)).toContain('>Abbrechen<')
})

test('it stays open through a morph of the page, which does not scroll behind it', async () => {
  const app = createApp({ htmx: true })
  let version = 0
  app.get('/', (c) =>
    c.render(
      <>
        <Opener />
        <Dialog id="d" title={`Version ${++version}`}>
          <Button hx-get="/" hx-target="body" hx-swap="innerMorph">
            Refresh
          </Button>
        </Dialog>
        {Array.from({ length: 80 }, () => (
          <p>Line</p>
        ))}
      </>,
    ),
  )
  const page = await visit(await listen(app))
  await button(page, 'Open').click()
  await page.mouse.move(5, 400)
  await page.mouse.wheel(0, 500)
  await page.locator('button[data-htmx-powered]').click()
  await page.getByRole('dialog', { name: 'Version 2' }).waitFor()
  expect(await page.evaluate(() => scrollY)).toBe(0)
  await button(page, 'Close').click()
  expect(await isModal(page)).toBe(false)
})
