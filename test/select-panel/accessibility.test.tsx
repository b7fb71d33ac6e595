import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { fragment, KitProvider, listSource } from 'winnow-ui'
import { axeViolations, newPage } from '../support/browser.js'
import { firefoxTest, visitInFirefox } from '../support/firefox.js'
import { gate } from '../support/server.js'
import { Form, Fruits, fruitSource, fruits, numbered, picks, serve, show } from './support.js'

const rich = [
  { value: 'a', label: 'Apple', description: 'Crisp', icon: 'heart', trailing: '12', group: 'Trees' },
  { value: 'b', label: 'Banana', color: 'ffd33d', disabled: true, group: 'Herbs' },
  { value: 'c', label: 'Cherry', avatar: '/favicon.ico', href: '#cherry', trailingIcon: 'link', group: 'Trees' },
  ...numbered(40),
]

test.each(['light', 'dark'])(
  'axe finds nothing in the %s scheme: closed, loading, open, empty and failed',
  async (colorScheme) => {
    const held = gate()
    const source = listSource(rich)
    const ui = await show(
      <Form>
        <Fruits src="/rich" source={source} value={['a']} subtitle="Ripe ones" saveOn="button" selectAll />
      </Form>,
      {
        browser: { colorScheme, reducedMotion: 'reduce' },
        routes: (app) =>
          app.get('/rich', (c) =>
            held.opened.then(() => (c.req.query('q') === 'fail' ? c.text('', 500) : fragment(source)(c))),
          ),
      },
    )
    const check = async () => expect(await axeViolations(ui.page)).toEqual([])
    await check()
    await ui.button.click()
    await ui.says('Loading')
    expect(
      await ui.panel
        .locator('.wn-spinner')
        .last()
        .evaluate((spinner) => spinner.getAnimations().length),
    ).toBe(0)
    await check()
    held.open()
    await ui.options.first().waitFor()
    await ui.press('ArrowDown')
    await check()
    await ui.filter.fill('fail')
    await ui.says('could not be updated')
    await check()
    await ui.filter.fill('qqqq')
    await ui.says('No results')
    await check()
    await ui.panel.evaluate((panel) => panel.setAttribute('src', '/missing'))
    await ui.says('could not be loaded')
    await check()
  },
)

test('axe finds nothing without the script, nor in a panel with no filter', async () => {
  const origin = await serve(
    <Form>
      <Fruits items={rich} value={['a', 'b']} roundTrip />
      <Fruits name="one" title="One" selectVariant="single" value="date" showFilter={false} />
      <Fruits name="empty" title="Empty" items={[]} createSrc="/create" />
    </Form>,
  )
  for (const blocksScripts of [true, false]) {
    const page = await newPage()
    if (blocksScripts) await page.route('**/*.js', (route) => route.abort())
    await page.goto(origin)
    expect(await axeViolations(page)).toEqual([])
    for (const panel of await page.locator('select-panel').all()) {
      await panel.getByRole('button').first().click()
      expect(await axeViolations(page)).toEqual([])
      await page.keyboard.press('Escape')
    }
  }
})

test('a screen reader hears the count once typing pauses, the row, its state and a failure', async () => {
  const reader = readFileSync('node_modules/@guidepup/virtual-screen-reader/lib/esm/index.browser.js')
  const ui = await show(<Fruits src="/spoken" />, {
    routes(app) {
      app.get('/reader.js', (c) => c.body(reader, 200, { 'Content-Type': 'text/javascript' }))
      app.get('/spoken', (c) => (c.req.query('q') === 'fail' ? c.text('', 500) : fragment(fruitSource)(c)))
    },
  })
  await ui.page.evaluate(
    `import('/reader.js').then(({ virtual }) => (window.reader = virtual).start({ container: document.body }))`,
  )
  const log = () => ui.page.evaluate(() => window.reader.spokenPhraseLog())
  // On a slow machine "Loading…" gets its turn too.
  const announced = async () => (await log()).filter((phrase) => /^polite: (?!Loading)./.test(phrase))
  await ui.open()
  await expect.poll(announced).toEqual(['polite: 5 results'])
  expect((await log()).join('\n')).toMatch(/combobox, Filter.*expanded/)
  await ui.filter.evaluate((filter) => {
    for (filter.value of ['a', 'ap']) filter.dispatchEvent(new Event('input', { bubbles: true }))
  })
  await expect.poll(announced).toEqual(['polite: 5 results', 'polite: 2 results'])
  await ui.press('ArrowDown', 'Enter')
  await expect.poll(announced).toContain('polite: Apricot selected')
  await ui.filter.fill('fail')
  await expect.poll(announced).toContain('polite: The list could not be updated.')
  expect(await announced()).toHaveLength(4)
  expect(await ui.dialog.getByRole('status').count()).toBe(1)
})

test('in forced colours the highlighted row has an outline, and a tick differs from no tick', async () => {
  const ui = await show(<Fruits value={['apple']} />, { browser: { forcedColors: 'active' } })
  await ui.open()
  await ui.press('ArrowDown')
  const looks = await ui.options.evaluateAll((rows) =>
    rows
      .slice(0, 2)
      .map((row) => [getComputedStyle(row).outlineStyle, getComputedStyle(row, '::before').backgroundColor]),
  )
  expect(looks).toEqual([
    ['solid', 'rgb(0, 0, 0)'],
    ['none', 'rgba(0, 0, 0, 0)'],
  ])
})

test('right to left it opens from the right edge, and speaks the given strings', async () => {
  const messages = { selectPanel: { results: { few: '{count} نتائج', other: '?' } } }
  const ui = await show(
    <KitProvider locale="ar-EG" messages={messages}>
      <Fruits />
    </KitProvider>,
    { css: 'main { padding-left: 600px }' },
  )
  await ui.open()
  const [button, box] = [await ui.button.boundingBox(), await ui.dialog.boundingBox()]
  expect(box.x + box.width).toBeCloseTo(button.x + button.width, 0)
  await expect.poll(() => ui.dialog.getByRole('status').textContent()).toBe('٥ نتائج')
})

firefoxTest(
  'in Firefox each strategy opens at its button, filters, picks and submits, and a 401 is told apart',
  async () => {
    const origin = await serve(
      <Form>
        <Fruits src="/fruits" required />
        <Fruits name="lazy" src="/fruits" fetchStrategy="eventually-local" selectVariant="single" />
        <Fruits name="local" items={fruits} value={['apple']} />
        <Fruits name="expired" src="/expired" marker={false} />
      </Form>,
      { routes: (app) => app.get('/expired', (c) => c.text('', 401)) },
    )
    const page = await visitInFirefox(origin)
    const labels = () => page.$$eval('[open] [role=option]', (rows) => rows.map((row) => row.textContent))
    const buttons = await page.$$('select-panel > button')
    for (const button of buttons.slice(0, 3)) {
      await button.click()
      await page.keyboard.type('cher')
      await expect.poll(labels).toEqual(['Cherry'])
      const [anchor, box] = [await button.boundingBox(), await (await page.$('dialog[open]')).boundingBox()]
      expect(box.x).toBeCloseTo(anchor.x, 0)
      expect(box.y).toBeCloseTo(anchor.y + anchor.height + 4, 0)
      await page.keyboard.press('Enter')
      await page.keyboard.press('Escape')
      expect(await button.evaluate((element) => element === document.activeElement)).toBe(true)
    }
    await buttons[3].click()
    await expect
      .poll(() => page.$eval('[open] > div[class$=banner]:not([hidden])', (banner) => banner.textContent))
      .toContain('Sign in again')
    await page.keyboard.press('Escape')
    await Promise.all([page.waitForNavigation(), page.click('[type=submit]')])
    expect(JSON.parse(await page.$eval('pre', (pre) => pre.textContent))).toEqual([
      ...picks('cherry'),
      ['_panel', 'lazy'],
      ['lazy', 'cherry'],
      ['_panel', 'local'],
      ['local', 'apple'],
      ['local', 'cherry'],
    ])
  },
)

firefoxTest('in Firefox neither the wheel nor a key scrolls the page behind', async () => {
  const page = await visitInFirefox(await serve(<Fruits />, { css: 'main { padding-block-end: 3000px }' }))
  await page.evaluate(() => {
    window.stopped = []
    for (const type of ['wheel', 'keydown'])
      addEventListener(type, (event) => window.stopped.push(event.defaultPrevented))
  })
  await page.click('select-panel > button')
  const stopped = () => page.evaluate(() => window.stopped)
  await page.mouse.move(900, 600)
  await page.mouse.wheel({ deltaY: 400 })
  await expect.poll(stopped).toEqual([true])
  await page.hover('[role=option]')
  await page.mouse.wheel({ deltaY: 400 })
  await page.focus('[aria-label=Close]')
  await page.keyboard.press('PageDown')
  await expect.poll(stopped).toEqual([true, true, true])
  expect(await page.evaluate(() => scrollY)).toBe(0)
})
