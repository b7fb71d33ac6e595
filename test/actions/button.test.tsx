import { readFileSync } from 'node:fs'
import { Hono } from 'hono'
import { describe, expect, test } from 'vitest'
import { Assets, assets, Button, Dialog, IconButton, Kbd, render, TextInput } from 'winnow-ui'
import { newPage, visit } from '../support/browser.js'
import { createApp, gate, listen } from '../support/server.js'

const hotkeysReady = (page) => page.evaluate(() => customElements.whenDefined('wn-hotkey').then(() => {}))

describe('markup', () => {
  test('a button submits nothing unless asked, and passes on commands and classes', async () => {
    const html = await render(
      <Button command="close" commandfor="d" class="a" classNames={{ root: 'b', label: 'c' }}>
        x
      </Button>,
    )
    expect(html).toBe(
      '<button command="close" commandfor="d" class="wn-button a b" type="button"><span class="wn-button-label c">x</span></button>',
    )
  })

  test('with href it is a link, which loses its address when disabled', async () => {
    expect(await render(<Button href="/new">x</Button>)).toMatch(/^<a class="wn-button" href="\/new">/)
    expect(
      await render(
        <Button href="/new" disabled>
          x
        </Button>,
      ),
    ).toMatch(/^<a class="wn-button" role="link" aria-disabled="true">/)
  })

  test('a URL that runs code and an icon button without a label are refused', async () => {
    const url = ' javascript:alert(1)'
    await expect(render(<Button href={url}>x</Button>)).rejects.toThrow('Button: `href`')
    await expect(render(<Button formaction={url}>x</Button>)).rejects.toThrow('`formaction`')
    await expect(render(<IconButton icon="x" label=" " />)).rejects.toThrow('IconButton: `label`')
  })

  test('screen readers are told the chords of a hotkey', async () => {
    expect(await render(<Button hotkey="Mod+s,g s,/">x</Button>)).toContain('aria-keyshortcuts="Control+s Meta+s /"')
  })

  test.each([
    ['Mod+Enter', 'Ctrl/⌘+Enter'],
    ['g i', 'g then i'],
    ['j,ArrowDown', 'j or ↓'],
    ['Control+,', 'Ctrl+,'],
    ['a,,', 'a or ,'],
    ['Shift+Plus', 'Shift++'],
    ['constructor', 'constructor'],
  ])('Kbd shows %s as %s', async (keys, text) => {
    expect((await render(<Kbd keys={keys} />)).replace(/<.*?>/g, '')).toBe(text)
  })
})

describe('during an htmx request', () => {
  test('the submitter is busy, keeps its size, name and focus, and sends once', async () => {
    const app = createApp({ htmx: true })
    const held = gate()
    let writes = 0
    app.get('/', (c) =>
      c.render(
        <form hx-post="/" hx-swap="none">
          <TextInput name="a" aria-label="A" />
          <Button type="submit">Save</Button>
          <Button type="submit">Other</Button>
        </form>,
      ),
    )
    app.post('/', async (c) => {
      writes++
      await held.opened
      return c.text('', 500)
    })
    const page = await visit(await listen(app))
    await page.locator('form[data-htmx-powered]').waitFor()
    const save = page.getByRole('button', { name: 'Save' })
    const box = await save.boundingBox()
    await save.click()
    await expect.poll(() => save.getAttribute('aria-busy')).toBe('true')
    expect(await save.boundingBox()).toEqual(box)
    expect(await save.evaluate((button) => button === document.activeElement)).toBe(true)
    expect(await page.getByRole('button', { name: 'Other' }).getAttribute('aria-busy')).toBe(null)
    await page.keyboard.press('Enter')
    await page.getByLabel('A', { exact: true }).press('Enter')
    held.open()
    await expect.poll(() => save.getAttribute('aria-busy')).toBe(null)
    expect(writes).toBe(1)
  })

  test('a button recovers from a network failure', async () => {
    const app = createApp({ htmx: true })
    app.get('/', (c) => c.render(<Button hx-post="/save">Save</Button>))
    const page = await visit(await listen(app))
    const held = gate()
    await page.route('**/save', (route) => held.opened.then(() => route.abort()))
    await page.locator('button[data-htmx-powered]').click()
    await page.locator('[aria-busy=true]').waitFor()
    held.open()
    await page.locator('button:not([aria-busy], [aria-disabled])').waitFor()
  })
})

describe('hotkeys', () => {
  test('they press the button that a person could press, and stay out of text fields', async () => {
    const app = createApp()
    app.get('/', (c) =>
      c.render(
        <>
          <TextInput id="text" aria-label="Text" />
          <Button id="outer" hotkey="e">
            Edit
          </Button>
          <Button id="sequence" hotkey="g i">
            Issues
          </Button>
          <Button id="scoped" hotkey="Mod+Enter" hotkeyScope="text">
            Send
          </Button>
          <Button id="off" hotkey="e" disabled>
            Off
          </Button>
          <Dialog id="d" title="D">
            <Button id="inner" hotkey="e">
              Edit
            </Button>
          </Dialog>
        </>,
      ),
    )
    const page = await visit(await listen(app))
    await hotkeysReady(page)
    await page.evaluate(() => {
      window.pressed = []
      addEventListener('click', (event) => pressed.push(event.target.id))
    })
    await page.keyboard.type('egi')
    await page.getByLabel('Text').pressSequentially('egi')
    await page.keyboard.press('ControlOrMeta+Enter')
    await page.evaluate(() => document.querySelector('dialog').showModal())
    await page.keyboard.type('egi')
    await page.evaluate(() => {
      document.querySelector('wn-dialog').remove()
      document.querySelector('#outer').remove()
    })
    await page.keyboard.type('e')
    expect(await page.evaluate(() => pressed)).toEqual(['outer', 'sequence', 'scoped', 'inner'])
    expect(await page.getByLabel('Text').inputValue()).toBe('egi')
  })

  test('their script comes from the base path, and only once a page has one', async () => {
    const app = new Hono().basePath('/app')
    app.use(assets({ base: '/app' }))
    app.get('/', (c) =>
      c.html(
        <html lang="en">
          <head>
            <Assets base="/app" htmx />
          </head>
          <body>
            <Button hx-get="/app/more" hx-swap="afterend">
              More
            </Button>
          </body>
        </html>,
      ),
    )
    app.get('/more', (c) =>
      c.html(
        <Button href="#done" hotkey="n">
          New
        </Button>,
      ),
    )
    const page = await newPage()
    const fetched = []
    page.on('request', (request) => request.url().includes('hotkey') && fetched.push(new URL(request.url()).pathname))
    await page.goto(`${await listen(app)}/app`)
    expect(fetched).toEqual([])
    await page.locator('button[data-htmx-powered]').click()
    await hotkeysReady(page)
    await page.keyboard.press('n')
    await page.waitForURL(/#done$/)
    expect(fetched).toEqual([expect.stringMatching(/^\/app\/winnow\/wn-hotkey-\w+\.js$/)])
  })

  test('they work from a plain copy of public/', async () => {
    const app = new Hono()
    app.get('/:file{(?:winnow|wn-hotkey)\\.js}', (c) =>
      c.body(readFileSync(`public/${c.req.param('file')}`), 200, { 'Content-Type': 'text/javascript' }),
    )
    app.get('/', (c) =>
      c.html(
        <body>
          <script type="module" src="/winnow.js" />
          <Button href="#done" hotkey="n">
            New
          </Button>
        </body>,
      ),
    )
    const page = await visit(await listen(app))
    await hotkeysReady(page)
    await page.keyboard.press('n')
    await page.waitForURL(/#done$/)
  })
})
