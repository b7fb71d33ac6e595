import { expect, test } from 'vitest'
import { fragment, fragmentResponse, ItemList, listSource } from 'winnow-ui'
import { gate } from '../support/server.js'
import { Form, Fruits, fruitSource, fruits, itemsOf, numbered, picks, show } from './support.js'

test('a single panel closes on a pick, stays picked when picked again, and can be cleared', async () => {
  const ui = await show(<Fruits selectVariant="single" />)
  const heard = await ui.record('change', 'panelClosed')
  for (const _ of [1, 2]) {
    await ui.open()
    await ui.option('Cherry').click()
    expect([await ui.isOpen(), await ui.values(), await ui.button.innerText()]).toEqual([
      false,
      ['cherry'],
      'Fruit: Cherry',
    ])
  }
  expect(await heard()).toEqual(['change', 'panelClosed select', 'panelClosed select'])
  await ui.open()
  await ui.page.getByRole('button', { name: 'Clear' }).click()
  expect([await ui.values(), await ui.button.innerText()]).toEqual([[], 'Fruit'])
})

test('a disabled row ignores clicks, Enter, Select all and Clear', async () => {
  const items = fruits.map((item, at) => ({ ...item, disabled: at < 2 }))
  const ui = await show(<Fruits items={items} value={['apple']} selectAll />)
  await ui.open()
  await ui.option('Apricot').click({ force: true })
  await ui.press('Home', 'Enter')
  expect(await ui.values()).toEqual(['apple'])
  await ui.page.getByRole('button', { name: 'Select all' }).click()
  expect(await ui.values()).toEqual(['apple', 'banana', 'cherry', 'date'])
  await ui.page.getByRole('button', { name: 'Clear' }).click()
  expect(await ui.values()).toEqual(['apple'])
})

test('of two rows with one label the ticked one stays ticked, and is submitted while out of sight', async () => {
  const source = listSource([{ value: 's1', label: 'Sam' }, { value: 's2', label: 'Sam' }, ...fruits])
  const ui = await show(
    <Form>
      <Fruits src="/people" />
    </Form>,
    { routes: (app) => app.get('/people', fragment(source)) },
  )
  await ui.open()
  await ui.option('Sam').nth(1).click()
  await ui.filter.fill('date')
  await ui.shows(['Date'])
  expect(await ui.fields()).toEqual(picks('s2'))
  await ui.filter.fill('sam')
  await ui.shows(['Sam', 'Sam'])
  expect(await ui.options.evaluateAll((rows) => rows.map((row) => row.ariaSelected))).toEqual(['false', 'true'])
})

test('a row that the server marks active is ticked until the person unticks it', async () => {
  const source = listSource(fruits.map((item) => ({ ...item, active: item.value === 'apple' })))
  const ui = await show(<Fruits src="/active" />, { routes: (app) => app.get('/active', fragment(source)) })
  const heard = await ui.record('change')
  await ui.open()
  expect([await ui.ticked(), await heard()]).toEqual([['Apple'], []])
  await ui.option('Apple').click()
  await ui.filter.fill('apple')
  await ui.shows(['Apple'])
  expect([await ui.ticked(), await ui.values()]).toEqual([[], []])
})

test('a remote panel that was never opened shows and submits its presets', async () => {
  const ui = await show(
    <Form>
      <Fruits src="/fruits" source={fruitSource} value={['date', 'apple']} />
    </Form>,
  )
  expect(await ui.button.innerText()).toBe('Fruit: Date, Apple')
  expect(await ui.send()).toEqual(picks('date', 'apple'))
})

test.each(['local', 'remote', 'eventually-local'])(
  'odd values in a %s list are sent exactly, in the order picked',
  async (fetchStrategy) => {
    const values = ['a,b', 'a"b', '0', '__proto__', ' x ', '<script>alert(1)</script>', '&amp;']
    const items = values.map((value, at) => ({ value, label: `${at} ${value}` }))
    const ui = await show(
      <Form>
        <Fruits fetchStrategy={fetchStrategy} src="/odd" source={listSource(items)} />
      </Form>,
      { routes: (app) => app.get('/odd', fragment(listSource(items))) },
    )
    await ui.open()
    await ui.shows(items.map(({ label }) => label))
    for (const row of (await ui.options.all()).reverse()) await row.click()
    await ui.press('Escape')
    expect(await ui.send()).toEqual(picks(...values.toReversed()))
  },
)

test('ticking far down moves nothing, and picked rows lead at the next opening', async () => {
  const ui = await show(<Fruits items={numbered(200)} value={['150']} />)
  await ui.open()
  expect((await ui.labels()).slice(0, 2)).toEqual(['Row 150', 'Row 0'])
  await ui.option('Row 150').click()
  await ui.option('Row 30').scrollIntoViewIfNeeded()
  const before = await ui.option('Row 30').boundingBox()
  await ui.option('Row 30').click()
  expect(await ui.option('Row 30').boundingBox()).toEqual(before)
  await ui.press('Escape')
  await ui.open()
  await ui.press('End')
  const rest = numbered(200).map(({ label }) => label)
  expect(await ui.labels()).toEqual(['Row 30', ...rest.filter((label) => label !== 'Row 30')])
})

test('a row picked by a remote search leads the next opening, though the first page lacks it', async () => {
  const ui = await show(<Fruits src="/rows" />, {
    routes: (app) => app.get('/rows', fragment(listSource(numbered(500)))),
  })
  await ui.open()
  await ui.filter.fill('444')
  await ui.option('Row 444').click()
  await ui.press('Escape')
  await ui.open()
  await expect.poll(async () => (await ui.labels()).slice(0, 2)).toEqual(['Row 444', 'Row 0'])
  expect(await ui.ticked()).toEqual(['Row 444'])
})

test.each(['local', 'remote'])(
  'a %s list ignores accents and word order, ranks, marks, and drops empty groups',
  async (fetchStrategy) => {
    const items = [
      ...itemsOf('New York Mills', 'Yorktown', 'New York', 'York', 'São Paulo').map((item) => ({
        ...item,
        group: 'Americas',
      })),
      ...itemsOf('Zürich', 'Tromsø').map((item) => ({ ...item, group: 'Europe', keywords: 'snow' })),
    ]
    const ui = await show(<Fruits fetchStrategy={fetchStrategy} src="/cities" items={items} />, {
      routes: (app) => app.get('/cities', fragment(listSource(items))),
    })
    await ui.open()
    const groups = () =>
      ui.page
        .getByRole('listbox')
        .getByRole('group')
        .evaluateAll((all) => all.map((group) => group.ariaLabel))
    expect(await groups()).toEqual(['Americas', 'Europe'])
    for (const [query, labels, marks] of [
      ['sao pau', ['São Paulo'], ['São', 'Pau']],
      ['zurich', ['Zürich'], ['Zürich']],
      ['york new', ['New York Mills', 'New York'], ['New', 'York', 'New', 'York']],
      ['york', ['York', 'Yorktown', 'New York Mills', 'New York'], ['York', 'York', 'York', 'York']],
      ['snow', ['Zürich', 'Tromsø'], []],
      ['tromso', ['Tromsø'], ['Tromsø']],
    ]) {
      await ui.filter.fill(query)
      await ui.shows(labels)
      expect(await ui.options.locator('mark').allTextContents()).toEqual(marks)
    }
    expect(await groups()).toEqual(['Europe'])
    await ui.filter.fill('qqqq')
    await ui.says('No results found')
  },
)

test('max refuses one more with a message, also from Select all, which takes every match', async () => {
  const ui = await show(<Fruits items={numbered(300)} max={120} selectAll />)
  const heard = await ui.record('change')
  const press = (name) => ui.page.getByRole('button', { name }).click()
  await ui.open()
  await ui.filter.fill('29')
  await press('Select all')
  expect(await ui.values()).toHaveLength(13)
  await ui.filter.fill('')
  await press('Select all')
  await ui.says('You can select up to 120 items.')
  await ui.filter.fill('200')
  await ui.press('Enter')
  expect(await ui.values()).toHaveLength(120)
  await ui.filter.fill('29')
  await press('Clear')
  expect([(await ui.values()).length, await heard()]).toEqual([107, ['change', 'change', 'change']])
  expect(await ui.dialog.innerText()).not.toContain('up to')
})

test('the button gives a count when the labels do not fit, and the full list as its title', async () => {
  const ui = await show(<Fruits items={numbered(9)} value={['0', '1', '2', '3', '4']} dynamicLabelPrefix="Rows" />)
  expect(await ui.button.innerText()).toBe('Rows: Row 0, Row 1, Row 2, Row 3, Row 4')
  await ui.open()
  await ui.option('Row 5').click()
  expect(await ui.button.innerText()).toBe('Rows: 6 selected')
  expect(await ui.button.locator('[title]').getAttribute('title')).toBe('Row 0, Row 1, Row 2, Row 3, Row 4, Row 5')
})

test('Create posts the text and ticks the new item, and a failure keeps the text', async () => {
  let fails = true
  const ui = await show(<Fruits createSrc="/create" />, {
    routes: (app) =>
      app.post('/create', async (c) => {
        const { label } = await c.req.parseBody()
        return fails ? c.text('No', 500) : fragmentResponse(<ItemList items={[{ value: '42', label }]} />)
      }),
  })
  await ui.open()
  await ui.filter.fill('apple')
  await ui.shows(['Apple'])
  await ui.filter.fill('<b>Fig')
  await ui.shows(['Create “<b>Fig”'])
  await ui.press('Enter')
  await ui.says('could not be created')
  fails = false
  await ui.press('Enter')
  await expect.poll(ui.ticked).toEqual(['<b>Fig'])
  expect([await ui.values(), await ui.filter.inputValue(), (await ui.labels()).length]).toEqual([['42'], '', 6])
})

test('Create asks nothing at max, and an answer that comes after Cancel picks nothing', async () => {
  const held = gate()
  let asked = 0
  const create = () => ++asked && held.opened.then(() => fragmentResponse(<ItemList items={itemsOf('Fig')} />))
  const ui = await show(<Fruits createSrc="/create" saveOn="button" max={1} />, {
    routes: (app) => app.post('/create', create),
  })
  await ui.open()
  await ui.option('Date').click()
  await ui.filter.fill('Fig')
  await ui.press('Enter')
  await ui.says('only 1 item')
  await ui.press('Escape')
  await ui.open()
  await ui.filter.fill('Fig')
  const answered = ui.page.waitForEvent('requestfinished')
  await ui.press('Enter', 'Escape')
  held.open()
  await answered
  await ui.open()
  expect([await ui.values(), asked]).toEqual([[], 1])
})

test('a bare preset learns its label from its row, and Clear holds against rows that load later as active', async () => {
  const source = listSource(numbered(99).map((item) => ({ ...item, active: item.value === '88' })))
  const ui = await show(<Fruits src="/rows" value={['3']} />, { routes: (app) => app.get('/rows', fragment(source)) })
  await ui.open()
  expect(await ui.button.innerText()).toBe('Fruit: Row 3')
  await ui.page.getByRole('button', { name: 'Clear' }).click()
  await ui.filter.fill('88')
  await ui.shows(['Row 88'])
  expect(await ui.values()).toEqual([])
})

test('a closed button in a narrow column gives a count', async () => {
  const ui = await show(<Fruits value={['apple', 'banana', 'cherry']} />, { css: 'main { width: 170px }' })
  await ui.says('Fruit: 3 selected')
})
