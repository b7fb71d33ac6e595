import { expect, test } from 'vitest'
import { readSelection, render } from 'winnow-ui'
import { axeViolations, newPage } from '../support/browser.js'
import { gate } from '../support/server.js'
import { using } from './libraries.js'
import { drive, Form, Fruits, numbered, picks, serve, show } from './support.js'

// Rows with only a label, which a long list renders in a lighter form, among rows that have more.
const extras = {
  2: { description: 'Second' },
  4: { disabled: true },
  120: { keywords: 'hidden word', id: 'keyed' },
  299: { attributes: { 'data-own': 'yes' } },
}
// They bring the list to the length at which that starts, and match none of the searches below.
const padding = numbered(710).map(({ value }) => ({ value: `pad ${value}`, label: 'Spare' }))
const rows = [...numbered(300).map((item, at) => ({ ...item, ...extras[at] })), ...padding]
const values = rows.map(({ value }) => value)
const Long = (props) => <Fruits items={rows} {...props} />
const order = (ui) => ui.panel.evaluate((panel) => panel.items.map((item) => item.dataset.value))

async function pick(ui, ...numbers) {
  await ui.open()
  for (const number of numbers) {
    await ui.filter.fill(`row ${number}`)
    await ui.option(`Row ${number}`).click()
  }
  await ui.press('Escape')
}

test('rows are bare from 1,000 plain items on, and never in a list with groups', async () => {
  const fullRows = async (items) => (await render(<Fruits items={items} />)).split('class="wn-item"').length - 1
  expect(await fullRows(numbered(999))).toBe(999)
  expect(await fullRows(numbered(1000))).toBe(0)
  expect(await fullRows(rows)).toBe(Object.keys(extras).length)
  expect(await fullRows([...numbered(1000), { value: 'x', label: 'X', group: 'Last' }])).toBe(1001)
})

test.each([
  ['off', { javaScriptEnabled: false }],
  ['blocked', {}],
])('with scripts %s every row of a long list is a labelled checkbox, and all look alike', async (_, options) => {
  const origin = await serve(
    <Form>
      <Long value={['250']} />
    </Form>,
  )
  const page = await newPage(options)
  await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }))
  await page.goto(origin)
  const ui = drive(page)
  await ui.button.click()
  const boxes = page.getByRole('checkbox')
  expect(await boxes.evaluateAll((inputs) => inputs.map(({ value }) => value))).toEqual([
    '250',
    ...values.filter((value) => value !== '250'),
  ])
  const looks = await boxes.evaluateAll((inputs) =>
    inputs.slice(0, 2).map((input) => {
      const [box, row] = [input, input.labels[0]].map((element) => element.getBoundingClientRect())
      return [box.x, box.y - row.y, box.width, row.x, row.width, row.height, getComputedStyle(input.labels[0]).color]
    }),
  )
  expect(looks[1]).toEqual(looks[0])
  await page.getByText('Row 298', { exact: true }).click()
  await page.getByRole('button', { name: 'Close' }).click()
  expect(await ui.send()).toEqual(picks('250', '298'))
})

test('axe finds nothing in a long list, before its script and after', async () => {
  const page = await newPage()
  const script = gate()
  await page.route('**/winnow*.js', (route) => script.opened.then(() => route.continue()))
  await page.goto(await serve(<Long />), { waitUntil: 'commit' })
  const ui = drive(page)
  await ui.button.click()
  await page.getByRole('checkbox', { name: 'Row 298' }).waitFor()
  expect(await axeViolations(page)).toEqual([])
  script.open()
  await ui.options.first().waitFor()
  expect(await axeViolations(page)).toEqual([])
})

test.each([
  ['multiple', 'checkbox', ['7', '280']],
  ['single', 'radio', ['280']],
])('a tick far down a long %s list, made before the script loads, is sent once', async (variant, role, expected) => {
  const origin = await serve(
    <Form>
      <Long selectVariant={variant} value="7" />
    </Form>,
  )
  const page = await newPage()
  const script = gate()
  await page.route('**/*.js', (route) => script.opened.then(() => route.continue()))
  await page.goto(origin, { waitUntil: 'commit' })
  const ui = drive(page)
  await ui.button.click()
  await page.getByRole(role, { name: 'Row 280' }).check()
  script.open()
  await expect.poll(ui.ticked).toEqual(expected.map((value) => `Row ${value}`))
  expect([await ui.fields(), await order(ui)]).toEqual([picks(...expected), values])
})

test('a long list keeps its order and each row’s extras, whichever rows have been shown', async () => {
  const ui = await show(<Long value={['200', '2']} />)
  await ui.open()
  expect((await ui.labels()).slice(0, 7)).toEqual([200, 2, 0, 1, 3, 4, 5].map((number) => `Row ${number}`))
  expect(await ui.option('Row 4').getAttribute('aria-disabled')).toBe('true')
  await ui.filter.fill('hidden')
  await ui.shows(['Row 120'])
  await ui.filter.fill('29')
  await ui.shows([29, 290, 291, 292, 293, 294, 295, 296, 297, 298, 299, 129, 229].map((number) => `Row ${number}`))
  expect(await ui.option('Row 299').getAttribute('data-own')).toBe('yes')
  expect(await order(ui)).toEqual(values)
})

test('the element’s methods reach rows of a long list that have never been shown', async () => {
  const ui = await show(
    <Form>
      <Long />
    </Form>,
  )
  const seen = await ui.panel.evaluate((panel) => {
    panel.values = ['150']
    const labels = panel.selectedItems.map(({ label }) => label)
    const item = panel.items[260]
    panel.checkItem(item)
    panel.disableItem(panel.items[261])
    panel.filterFn = (row, query) => row.dataset.value.startsWith(query)
    return [
      labels,
      item === panel.items[260],
      item.closest('select-panel') === panel,
      panel.getItemById('keyed').dataset.value,
    ]
  })
  expect(seen).toEqual([['Row 150'], true, true, '120'])
  await ui.open()
  await ui.filter.fill('261')
  expect(await ui.option('Row 261').getAttribute('aria-disabled')).toBe('true')
  expect(await ui.fields()).toEqual(picks('150', '260'))
})

test('odd values and labels in a long list stay text, and are sent exactly', async () => {
  const odd = ['a,b', 'a"b', '__proto__', ' x ', '</label><b>&amp;'].map((value) => ({ value, label: `odd ${value}` }))
  const ui = await show(
    <Form>
      <Long items={[...rows, ...odd]} selectAll />
    </Form>,
  )
  await ui.open()
  await ui.filter.fill('odd')
  await ui.shows(odd.map(({ label }) => label))
  await ui.page.getByRole('button', { name: 'Select all' }).click()
  await ui.press('Escape')
  expect(await ui.send()).toEqual(picks(...odd.map(({ value }) => value)))
})

test('each key leaves a whole window of the right rows, also after deleting and in a second word', async () => {
  const ui = await show(<Long />)
  await ui.open()
  const starting = (digits) => rows.filter(({ value }) => value.startsWith(digits)).map(({ label }) => label)
  await ui.press('r', 'o', 'w', 'Space', '2')
  await ui.shows(starting('2').slice(0, 50))
  await ui.press('5')
  await ui.shows([...starting('25'), 'Row 125', 'Row 225'])
  await ui.press('Backspace', 'Backspace', '1')
  await ui.shows(starting('1').slice(0, 50))
  await expect.poll(() => ui.panel.getByRole('status').textContent()).toBe('50 of 138 results')
})

test.each(['htmx 2', 'Turbo 8'])('Back through %s gives a long list whole and in order', async (library) => {
  const ui = await show(
    <Form>
      <Long value={['100']} />
      <a href="/away" hx-boost="true">
        Away
      </a>
    </Form>,
    using(library, (app) => app.get('/away', (c) => c.render(<p>Gone</p>))),
  )
  await pick(ui, 270)
  await ui.page.getByRole('link').click()
  await ui.page.getByText('Gone').waitFor()
  await ui.page.goBack()
  await ui.panel.waitFor()
  await pick(ui, 180)
  expect([await ui.fields(), await order(ui)]).toEqual([picks('100', '270', '180'), values])
})

test.each(['htmx', 'Turbo'])('a morph by %s leaves a long list whole and in order', async (library) => {
  let renders = 0
  const form = (value) => (
    <Form hx-post="/save" hx-swap="outerMorph" data-render={renders++}>
      <Long id="long" value={value} />
    </Form>
  )
  const routes = (app) =>
    app.post('/save', async (c) => c.html(form(await readSelection(await c.req.formData(), 'fruit'))))
  const options = using(library === 'htmx' ? 'htmx 4' : 'Turbo 8', routes)
  const head = [options.head, <meta name="turbo-refresh-method" content="morph" />]
  const ui = await show(() => form([]), { ...options, head })
  await pick(ui, 270)
  if (library === 'htmx') await ui.page.getByRole('button', { name: 'Send' }).click()
  else await ui.page.evaluate(() => window.Turbo.visit(location.href, { action: 'replace' }))
  await ui.page.locator('[data-render="1"]').waitFor()
  await pick(ui, 180)
  expect([await ui.fields(), await order(ui)]).toEqual([picks('270', '180'), values])
})

test('without scripts each row has a line of its own, also on a page whose labels are inline', async () => {
  const ui = await show(<Long />, { css: 'label { display: inline-block }', browser: { javaScriptEnabled: false } })
  await ui.button.click()
  const lefts = await ui.page
    .getByRole('checkbox')
    .evaluateAll((inputs) => inputs.map((input) => input.getBoundingClientRect().x))
  expect(new Set(lefts).size).toBe(1)
})

test.each([
  ['short', rows.slice(0, 9)],
  ['long', rows],
])('a %s list opens after a script has taken a row out of the page', async (_, items) => {
  const ui = await show(<Fruits items={items} value={[items.at(-1).value]} />)
  await ui.panel.evaluate((panel) => panel.querySelector('.wn-item[data-value="2"]').remove())
  await ui.open()
  expect(await order(ui)).toEqual(items.map(({ value }) => value))
})

test.each([
  ['the default size', {}, ''],
  ['a tall size', { size: 'medium-portrait' }, ''],
  ['a small root font', {}, 'html { font-size: 10px }'],
  ['a page’s own height', { classNames: { dialog: 'tall' } }, '.tall { height: 1000px; max-height: none }'],
])('at %s a key’s first rows fill the list, and the rest follow', async (_, props, css) => {
  const ui = await show(<Long {...props} />, { css, browser: { viewport: { width: 1280, height: 1200 } } })
  await ui.open()
  const first = await ui.filter.evaluate((filter) => {
    filter.value = 'row'
    filter.dispatchEvent(new Event('input', { bubbles: true }))
    const rows = [...document.querySelectorAll('[role=option]')]
    const bottom = (element) => element.getBoundingClientRect().bottom
    return { count: rows.length, overhang: bottom(rows.at(-1)) - bottom(rows[0].parentElement) }
  })
  expect(first.count).toBeLessThan(50)
  expect(first.overhang).toBeGreaterThanOrEqual(0)
  await ui.options.nth(49).waitFor({ state: 'attached' })
})
