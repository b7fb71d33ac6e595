import { expect, test } from 'vitest'
import { fragment, listSource, readSelection } from 'winnow-ui'
import { gate } from '../support/server.js'
import { using } from './libraries.js'
import { Form, Fruits, fruitSource, numbered, picks, show, tick } from './support.js'

/** Checks that there is one panel, which holds `values`, lists each row once in order, and still works. */
async function expectWorking(ui, values) {
  await expect.poll(ui.fields).toEqual(picks(...values))
  expect(await ui.page.locator('select-panel, dialog').count()).toBe(2)
  const heard = await ui.record('change')
  await ui.open()
  const all = [...values, 'apple', 'apricot', 'banana', 'cherry', 'date']
  await ui.shows([...new Set(all)].map((value) => value[0].toUpperCase() + value.slice(1)))
  await ui.option('Banana').click()
  await ui.press('Escape')
  expect([await ui.fields(), await heard()]).toEqual([picks(...values, 'banana'), ['change']])
}

const strategies = { local: {}, remote: { src: '/fruits', source: fruitSource } }

test.each([
  ['htmx 4', 'outerHTML', 'remote'],
  ['htmx 4', 'outerHTML', 'local'],
  ['htmx 4', 'outerMorph', 'remote'],
  ['htmx 4', 'outerMorph', 'local'],
  ['htmx 2', 'outerHTML', 'local'],
])('after %s swaps by %s there is one working %s panel', async (library, swap, strategy) => {
  let renders = 0
  const form = (value) => (
    <Form hx-post="/save" hx-swap={swap} data-render={renders++}>
      <Fruits {...strategies[strategy]} id="fruit" value={value} />
    </Form>
  )
  const routes = (app) =>
    app.post('/save', async (c) => c.html(form(await readSelection(await c.req.formData(), 'fruit'))))
  const ui = await show(form([]), using(library, routes))
  await tick(ui, 'Date', 'Cherry')
  await ui.page.getByRole('button', { name: 'Send' }).click()
  await ui.page.locator('[data-render="1"]:not(.htmx-added, .htmx-settling)').waitFor()
  await expectWorking(ui, ['date', 'cherry'])
})

test.each([['fruit'], [undefined]])(
  'a morph of an open panel with id %s keeps it open, with its filter and newer ticks',
  async (id) => {
    const held = gate()
    let renders = 0
    const panel = (value) => (
      <Fruits id={id} value={value} hx-post="/save" hx-swap="outerMorph" data-render={renders++} />
    )
    const ui = await show(<Form>{panel([])}</Form>, {
      htmx: true,
      routes: (app) =>
        app.post('/save', async (c) => {
          const values = await readSelection(await c.req.formData(), 'fruit')
          await (values.length === 1 ? held.opened : new Promise(() => {}))
          return c.html(panel(values))
        }),
    })
    await ui.open()
    await ui.filter.fill('ap')
    await ui.option('Apple').click()
    await ui.option('Apricot').click()
    held.open()
    await ui.page.locator('[data-render="1"]').waitFor()
    expect([await ui.isOpen(), await ui.filter.inputValue(), await ui.hasFocus(ui.filter)]).toEqual([true, 'ap', true])
    expect([await ui.labels(), await ui.ticked()]).toEqual([
      ['Apple', 'Apricot'],
      ['Apple', 'Apricot'],
    ])
    await ui.press('Escape')
    await expectWorking(ui, ['apple', 'apricot'])
  },
)

test.each([
  ['the browser', 'local'],
  ['htmx 2', 'local'],
  ['Turbo 8', 'local'],
  ['Turbo 8', 'remote'],
])('Back through %s gives one working %s panel with the same selection', async (library, strategy) => {
  const routes = (app) => app.get('/away', (c) => c.render(<p>Gone</p>))
  const ui = await show(
    <Form>
      <Fruits {...strategies[strategy]} value={['apple']} />
      <a href="/away" hx-boost="true">
        Away
      </a>
    </Form>,
    library === 'the browser' ? { routes } : using(library, routes),
  )
  await tick(ui, 'Date', 'Apple', 'Cherry')
  await ui.page.getByRole('link').click()
  await ui.page.getByText('Gone').waitFor()
  await ui.page.goBack()
  await ui.panel.waitFor()
  await expectWorking(ui, ['date', 'cherry'])
  await ui.page.evaluate(() => document.forms[0].reset())
  expect(await ui.values()).toEqual(['apple'])
})

test('a Turbo morph keeps the panel working and what the person ticked', async () => {
  let renders = 0
  const options = using('Turbo 8')
  const ui = await show(
    () => (
      <Form data-render={renders++}>
        <Fruits value={['apple']} />
      </Form>
    ),
    {
      ...options,
      head: [options.head, <meta name="turbo-refresh-method" content="morph" />],
    },
  )
  await tick(ui, 'Date')
  await ui.page.evaluate(() => window.Turbo.visit(location.href, { action: 'replace' }))
  await ui.page.locator('[data-render="1"]').waitFor()
  await expectWorking(ui, ['apple', 'date'])
})

test.each(Object.keys(strategies))(
  'a %s panel that is moved while open still works, and frees the page',
  async (strategy) => {
    const ui = await show(
      <Form>
        <Fruits {...strategies[strategy]} />
        <div id="there" />
      </Form>,
    )
    await ui.open()
    await ui.option('Date').click()
    await ui.panel.evaluate((panel) => document.getElementById('there').append(panel))
    await expectWorking(ui, ['date'])
  },
)

test('1,000 panels that are opened, closed and removed leave no listener or node behind', async () => {
  const ui = await show(
    <template>
      <Fruits showFilter={false} />
      <Fruits src="/fruits" />
      <Fruits src="/fruits" fetchStrategy="eventually-local" />
    </template>,
  )
  const session = await ui.page.context().newCDPSession(ui.page)
  const cycle = (count) =>
    ui.page.evaluate(async (count) => {
      const { children } = document.querySelector('template').content
      for (let made = 0; made < count; made++) {
        const panel = document.importNode(children[made % 10 < 3 ? made % 10 : 0], true)
        document.body.append(panel)
        panel.show()
        // Some get their rows, and the others go while they load.
        while (made % 100 < 3 && panel.visibleItems.length === 0) await new Promise(requestAnimationFrame)
        panel.hide()
        panel.remove()
      }
    }, count)
  async function counters() {
    await ui.page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))))
    await session.send('HeapProfiler.collectGarbage')
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters')
    return { nodes, jsEventListeners }
  }
  await cycle(10)
  const before = await counters()
  await cycle(1000)
  await expect
    .poll(async () => Object.entries(await counters()).filter(([name, count]) => count > before[name]))
    .toEqual([])
})

test('after Back a required remote panel is valid, and its button and first row show the pick', async () => {
  const routes = (app) => app.get('/rows', fragment(listSource(numbered(300))))
  const ui = await show(
    <Form>
      <Fruits src="/rows" selectVariant="single" required />
    </Form>,
    { routes },
  )
  await ui.open()
  await ui.filter.fill('250')
  await ui.option('Row 250').click()
  for (const _ of [1, 2]) {
    await ui.page.goto(`${ui.origin}/page.css`)
    await ui.page.goBack()
    await ui.says('Fruit: Row 250')
  }
  await ui.open()
  expect([(await ui.labels())[0], await ui.ticked()]).toEqual(['Row 250', ['Row 250']])
  await ui.press('Escape')
  expect(await ui.send()).toEqual(picks('250'))
})

test.each(['local', 'remote'])(
  'a morph of an open %s panel moves no row, and does not undo a newer untick',
  async (fetchStrategy) => {
    const held = gate()
    const source = listSource(numbered(300))
    let renders = 0
    const panel = (value) => (
      <Fruits
        id="rows"
        fetchStrategy={fetchStrategy}
        src="/rows"
        source={source}
        value={value}
        hx-post="/save"
        hx-swap="outerMorph"
        data-render={renders++}
      />
    )
    const ui = await show(panel([]), {
      htmx: true,
      routes(app) {
        app.get('/rows', fragment(source))
        app.post('/save', async (c) => {
          const values = await readSelection(await c.req.formData(), 'fruit')
          await (values.includes('40') ? held.opened : new Promise(() => {}))
          return c.html(panel(values))
        })
      },
    })
    await ui.open()
    for (const label of ['Row 40', 'Row 40', 'Row 41']) await ui.option(label).click()
    const before = await ui.option('Row 41').boundingBox()
    held.open()
    await ui.page.locator('[data-render="1"]').waitFor()
    expect([await ui.values(), await ui.ticked(), await ui.active()]).toEqual([['41'], ['Row 41'], 'Row 41'])
    expect(await ui.option('Row 41').boundingBox()).toEqual(before)
  },
)

test('a panel that is moved or disabled while open closes first, so that its ticks are saved', async () => {
  const ui = await show(
    <Form>
      <Fruits saveOn="close" />
    </Form>,
  )
  const heard = await ui.record('change', 'panelClosed')
  await ui.open()
  await ui.option('Date').click()
  await ui.panel.evaluate((panel) => document.forms[0].prepend(panel))
  await ui.open()
  await ui.panel.evaluate((panel) => panel.toggleAttribute('disabled'))
  expect([await heard(), await ui.isOpen()]).toEqual([['change', 'panelClosed api', 'panelClosed api'], false])
})

test.each([
  ['short remote', { src: '/fruits' }, 'Date'],
  ['long local', { items: numbered(100) }, 'Row 9'],
])('a page that sets the dialog’s height to auto still sees a %s list', async (_, props, label) => {
  const ui = await show(<Fruits {...props} classNames={{ dialog: 'fitted' }} />, { css: '.fitted { height: auto }' })
  await ui.open()
  const [row, list] = [await ui.option(label).boundingBox(), await ui.page.getByRole('listbox').boundingBox()]
  expect(row.y + row.height).toBeLessThanOrEqual(list.y + list.height)
})

test('a morph that adds a row to a short open list leaves no blank space under it', async () => {
  let count = 5
  const panel = () => <Fruits id="rows" items={numbered(count++)} hx-post="/save" hx-swap="outerMorph" />
  const ui = await show(panel, { htmx: true, routes: (app) => app.post('/save', (c) => c.html(panel())) })
  await ui.open()
  await ui.option('Row 1').click()
  await ui.option('Row 5').waitFor()
  expect(await ui.page.getByRole('listbox').evaluate((list) => list.scrollHeight - list.clientHeight)).toBe(0)
})

test('a page without a remote search can define a <remote-input> of its own', async () => {
  const ui = await show(<Fruits />)
  await ui.open()
  expect(await ui.page.evaluate(() => !!customElements.get('remote-input'))).toBe(false)
})
