import { expect, test } from 'vitest'
import { Field, isPanelSearch, listSource, readSelection } from 'winnow-ui'
import { newPage } from '../support/browser.js'
import { gate } from '../support/server.js'
import { drive, Form, Fruits, fruitSource, fruits, numbered, picks, serve, show } from './support.js'

const withoutScripts = { browser: { javaScriptEnabled: false } }

test('reset brings the presets back, and an emptied panel still sends its marker', async () => {
  const ui = await show(
    <Form>
      <Fruits value={['date', 'apple']} />
    </Form>,
  )
  await ui.open()
  await ui.option('Date').click()
  await ui.option('Cherry').click()
  await ui.page.evaluate(() => document.forms[0].reset())
  expect([await ui.fields(), await ui.ticked()]).toEqual([picks('date', 'apple'), ['Date', 'Apple']])
  await ui.page.getByRole('button', { name: 'Clear' }).click()
  await ui.press('Escape')
  expect(await ui.send()).toEqual(picks())
})

test('a required panel stops the form with a message and focus on its button, until something is picked', async () => {
  const ui = await show(
    <Form>
      <Fruits required selectVariant="single" />
    </Form>,
  )
  await ui.page.getByRole('button', { name: 'Send' }).click()
  await ui.says('Select an item.')
  expect([await ui.hasFocus(ui.button), new URL(ui.page.url()).pathname]).toEqual([true, '/'])
  await ui.page.evaluate(() => document.forms[0].reset())
  expect(await ui.panel.innerText()).not.toContain('Select an item.')
  await ui.page.getByRole('button', { name: 'Send' }).click()
  await ui.open()
  expect(await ui.page.getByRole('button', { name: 'Clear' }).count()).toBe(0)
  await ui.option('Date').click()
  expect(await ui.panel.innerText()).not.toContain('Select an item.')
  expect(await ui.send()).toEqual(picks('date'))
})

test('a panel outside its form joins it, resets with it and validates with it', async () => {
  const ui = await show(
    <>
      <Fruits form="order" required marker={false} />
      <Form id="order" />
    </>,
  )
  const isValid = () => ui.page.evaluate(() => document.forms[0].checkValidity())
  await ui.open()
  await ui.option('Date').click()
  expect([await ui.fields(), await isValid()]).toEqual([[['fruit', 'date']], true])
  await ui.page.evaluate(() => document.forms[0].reset())
  expect([await ui.fields(), await isValid()]).toEqual([[], false])
})

test('a disabled panel, or one in a disabled fieldset, neither opens nor submits', async () => {
  const ui = await show(
    <Form>
      <fieldset>
        <Fruits disabled value={['date']} />
      </fieldset>
    </Form>,
  )
  const state = async () => {
    await ui.panel.evaluate((panel) => panel.show())
    return [await ui.isOpen(), await ui.fields()]
  }
  expect(await state()).toEqual([false, []])
  await ui.panel.evaluate((panel) => {
    panel.disabled = false
    panel.parentElement.disabled = true
  })
  expect(await state()).toEqual([false, []])
  await ui.panel.evaluate((panel) => panel.parentElement.removeAttribute('disabled'))
  expect(await state()).toEqual([true, picks('date')])
})

test('a Field labels the button, and the selection is still part of its name', async () => {
  const ui = await show(
    <Field label="Dessert" hint="Pick any">
      <Fruits value={['date']} />
    </Field>,
  )
  await ui.page.getByText('Dessert').click()
  expect(await ui.isOpen()).toBe(true)
  await ui.press('Escape')
  expect(await ui.page.getByRole('button', { name: 'Dessert Date' }).getAttribute('aria-describedby')).toBeTruthy()
})

test('a tick made before the script loads survives the upgrade', async () => {
  const origin = await serve(
    <Form>
      <Fruits value={['apple', 'date']} />
    </Form>,
  )
  const page = await newPage()
  const script = gate()
  await page.route('**/*.js', (route) => script.opened.then(() => route.continue()))
  await page.goto(origin, { waitUntil: 'commit' })
  const ui = drive(page)
  await ui.button.click()
  const before = await ui.button.boundingBox()
  await page.getByRole('checkbox', { name: 'Cherry' }).check()
  await page.getByRole('checkbox', { name: 'Apple' }).uncheck()
  script.open()
  await expect.poll(ui.ticked).toEqual(['Date', 'Cherry'])
  expect([await ui.fields(), await ui.isOpen()]).toEqual([picks('date', 'cherry'), true])
  expect((await ui.button.boundingBox()).y).toBe(before.y)
  await page.evaluate(() => document.forms[0].reset())
  expect(await ui.fields()).toEqual(picks('apple', 'date'))
})

test.each(['local', 'remote', 'eventually-local'])(
  'without scripts a %s panel opens, shows its selection and first page, and submits',
  async (fetchStrategy) => {
    const source = listSource(numbered(80))
    const ui = await show(
      <Form>
        <Fruits fetchStrategy={fetchStrategy} src="/fruits" source={source} value={['70', '3']} />
      </Form>,
      withoutScripts,
    )
    await ui.button.click()
    expect(await ui.page.getByRole('checkbox').count()).toBe(fetchStrategy === 'local' ? 80 : 51)
    expect(await ui.page.getByRole('checkbox', { checked: true }).count()).toBe(2)
    await ui.page.getByRole('checkbox', { name: 'Row 5', exact: true }).check()
    await ui.page.getByRole('button', { name: 'Close' }).click()
    expect(await ui.send()).toEqual(picks('70', '3', '5'))
  },
)

test('without scripts disabled and linked presets are still sent, and a single panel can be emptied', async () => {
  const items = [
    { ...fruits[0], disabled: true },
    { ...fruits[1], href: '/apricot' },
  ]
  const ui = await show(
    <Form>
      <Fruits name="one" selectVariant="single" value="date" />
      <Fruits items={items} value={['apple', 'apricot']} />
      <Fruits name="off" value={['date']} disabled />
    </Form>,
    withoutScripts,
  )
  await ui.button.click()
  await ui.page.getByRole('radio', { name: 'None' }).check()
  await ui.press('Escape')
  const sent = new URLSearchParams(await ui.send())
  const read = (name) => readSelection(sent, name)
  expect([await read('one'), await read('fruit'), await read('off')]).toEqual([[], ['apple', 'apricot'], undefined])
})

function roundTripPage(submitted) {
  return (
    <Form action="/order">
      <input name="note" aria-label="Note" value={submitted?.get('note')} required />
      <Fruits name="side" title="Side" roundTrip submitted={submitted} />
      <Fruits src="/fruits" source={fruitSource} roundTrip submitted={submitted} />
    </Form>
  )
}

const roundTripRoutes = (app) =>
  app.post('/order', async (c) => {
    const form = await c.req.formData()
    if (isPanelSearch(form)) return c.render(roundTripPage(form))
    const saved = [form.get('note'), await readSelection(form, 'side'), await readSelection(form, 'fruit')]
    return c.render(<pre>{JSON.stringify(saved)}</pre>)
  })

test('without scripts a round trip searches, keeps the form and puts nothing in the URL', async () => {
  const ui = await show(roundTripPage(), { ...withoutScripts, routes: roundTripRoutes })
  const { page } = ui
  const boxes = () => page.getByRole('checkbox').evaluateAll((all) => all.map((box) => box.value))
  const close = () => page.getByRole('button', { name: 'Close' }).click()
  await page.getByRole('button', { name: 'Side' }).click()
  await page.getByRole('textbox', { name: 'Filter' }).fill('ap')
  await page.getByRole('button', { name: 'Search' }).click()
  await expect.poll(boxes).toEqual(['apple', 'apricot'])
  await page.getByRole('checkbox', { name: 'Apricot' }).check()
  await close()
  await page.getByLabel('Note').fill('secret')
  await page.getByRole('button', { name: 'Fruit' }).click()
  await page.getByRole('checkbox', { name: 'Date' }).check()
  await page.getByRole('textbox', { name: 'Filter' }).fill('cher')
  await Promise.all([page.waitForNavigation(), ui.press('Enter')])
  expect(await boxes()).toEqual(['date', 'cherry'])
  await page.getByRole('checkbox', { name: 'Cherry' }).check()
  await close()
  expect(page.url()).toBe(`${ui.origin}/order`)
  expect(await ui.send()).toEqual(['secret', ['apricot'], ['date', 'cherry']])
})

test('with scripts a round trip’s fields and buttons are gone', async () => {
  const ui = await show(roundTripPage(), { routes: roundTripRoutes })
  await ui.open()
  await ui.filter.fill('ap')
  await ui.press('Escape')
  expect((await ui.fields()).map(([name]) => name)).toEqual(['note', '_panel', '_panel'])
  await ui.page.getByLabel('Note').fill('hello')
  await ui.press('Enter')
  expect(JSON.parse(await ui.page.locator('pre').textContent())).toEqual(['hello', [], []])
})
