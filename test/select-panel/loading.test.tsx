import { expect, test } from 'vitest'
import { fragment, listSource } from 'winnow-ui'
import { gate, listen } from '../support/server.js'
import { Fruits, fruitSource, fruits, itemsOf, numbered, show } from './support.js'

const answer = fragment(fruitSource, { maxAge: 0 })
const allFruits = fruits.map(({ label }) => label)
const retry = (ui) => ui.page.getByRole('button', { name: 'Retry' }).click()

test('a late answer never replaces a newer one, its request is aborted, and Enter waits for the right list', async () => {
  const [slow, asked, aborted] = [gate(), gate(), gate()]
  const ui = await show(<Fruits src="/slow" />, {
    routes: (app) =>
      app.get('/slow', async (c) => {
        if (c.req.query('q') === 'a') {
          c.req.raw.signal.addEventListener('abort', aborted.open)
          asked.open()
          await slow.opened
        }
        return answer(c)
      }),
  })
  await ui.open()
  await ui.press('a')
  await asked.opened
  await ui.press('ArrowDown', 'Enter')
  expect(await ui.values()).toEqual([])
  await ui.press('p')
  await ui.shows(['Apple', 'Apricot'])
  await aborted.opened
  slow.open()
  await ui.press('Enter')
  expect([await ui.labels(), await ui.values()]).toEqual([['Apple', 'Apricot'], ['apple']])
})

test('hover prefetches, the first keystroke fetches, those that follow are coalesced, and a repeat is cached', async () => {
  const asked = []
  const ui = await show(<Fruits src="/noted" />, {
    routes: (app) =>
      app.get('/noted', (c) => asked.push(c.req.query('q')) && fragment(fruitSource, { maxAge: 600 })(c)),
  })
  await ui.page.clock.install()
  await ui.page.clock.pauseAt(Date.now() + 3_600_000)
  expect(asked).toEqual([])
  await ui.button.hover()
  await expect.poll(() => asked).toEqual([''])
  await ui.open()
  await ui.press('b')
  await ui.shows(['Banana'])
  await ui.page.keyboard.type('xyz')
  await ui.page.clock.runFor(150)
  await ui.shows([])
  await ui.page.clock.runFor(150)
  await ui.filter.fill('b')
  await ui.shows(['Banana'])
  expect(asked).toEqual(['', 'b', 'bxyz'])
})

test('preload fetches with the page, and other closed panels fetch nothing', async () => {
  const asked = []
  const ui = await show(
    <>
      <Fruits src="/noted?panel=lazy" />
      <Fruits src="/noted?panel=eager&q=stale" preload />
    </>,
    { routes: (app) => app.get('/noted', (c) => asked.push(new URL(c.req.url).search) && answer(c)) },
  )
  await expect
    .poll(() =>
      ui.page
        .locator('select-panel')
        .last()
        .evaluate((panel) => panel.items.length),
    )
    .toBe(5)
  expect(asked).toEqual(['?panel=eager&q='])
})

test('the spinner waits before it shows', async () => {
  const held = gate()
  const ui = await show(<Fruits src="/held" loadingLabel="Picking fruit" />, {
    routes: (app) => app.get('/held', (c) => held.opened.then(() => answer(c))),
  })
  const opacityOnceOpen = () =>
    ui.panel.evaluate((panel) => panel.show() ?? getComputedStyle(panel.querySelector('[data-wn=loading]')).opacity)
  expect(await opacityOnceOpen()).toBe('0')
  await expect.poll(opacityOnceOpen).toBe('1')
  await ui.says('Picking fruit')
  held.open()
  await ui.shows(allFruits)
  expect(await ui.dialog.innerText()).not.toContain('Picking fruit')
})

const LOGIN =
  '<!doctype html><h1>Login</h1><div class="wn-item-list"><div class="wn-item">Login</div></div><img src="/beacon">'
const failures = {
  'a 500': (c) => c.html('<div class="wn-item-list"><div class="wn-item">Login</div></div>', 500),
  'a 204': (c) => c.body(null, 204),
  'a dropped connection': (c) => c.env.incoming.socket.destroy() && c.body(null),
  'a connection dropped halfway': (c) => {
    c.env.outgoing.writeHead(200, { 'Content-Type': 'text/fragment+html', 'Content-Length': 999 })
    c.env.outgoing.write('<div class="wn-item-list">', () => c.env.incoming.socket.destroy())
    return new Promise(() => {})
  },
  'a redirect to a login page': (c) => c.redirect('/login'),
}

async function flaky(props, failure) {
  const state = { fails: true, beacons: 0 }
  const ui = await show(<Fruits src="/flaky" source={fruitSource} value={['date']} {...props} />, {
    routes(app) {
      app.get('/flaky', (c) => (state.fails ? failure(c) : answer(c)))
      app.get('/login', (c) => c.html(LOGIN))
      app.get('/beacon', (c) => c.text(`${state.beacons++}`))
    },
  })
  return { ui, state }
}

const dateFirst = ['Date', 'Apple', 'Apricot', 'Banana', 'Cherry']

test.each(Object.keys(failures))(
  'after %s nothing is inserted, the selection is whole, and Retry works',
  async (kind) => {
    const { ui, state } = await flaky({ firstLoadError: 'No fruit today', laterError: 'Stale fruit' }, failures[kind])
    await ui.button.click()
    await ui.says('No fruit today')
    expect(await ui.labels()).toEqual([])
    state.fails = false
    await retry(ui)
    await ui.shows(dateFirst)
    state.fails = true
    await ui.filter.fill('ban')
    await ui.says('Stale fruit')
    await ui.press('ArrowDown', 'Enter')
    expect([await ui.labels(), await ui.values()]).toEqual([dateFirst, ['date']])
    state.fails = false
    await retry(ui)
    await ui.shows(['Banana'])
    expect(await ui.panel.innerText()).not.toMatch(/No fruit|Stale/)
    expect([(await ui.page.content()).includes('Login'), state.beacons]).toEqual([false, 0])
  },
)

test('an eventually-local panel fails and retries alike', async () => {
  let failure = failures['a 500']
  const { ui, state } = await flaky({ fetchStrategy: 'eventually-local' }, (c) => failure(c))
  for (failure of Object.values(failures)) {
    await ui.panel.evaluate((panel) => panel.hide() ?? panel.show())
    await ui.says('could not be loaded')
    expect(await ui.labels()).toEqual([])
  }
  state.fails = false
  await retry(ui)
  await ui.shows(dateFirst)
  expect(state.beacons).toBe(0)
})

test('no answer becomes an error after ten seconds', async () => {
  const { ui, state } = await flaky({}, () => new Promise(() => {}))
  await ui.page.clock.install()
  await ui.button.click()
  await ui.says('Loading')
  await ui.page.clock.runFor(10_000)
  await ui.says('could not be loaded')
  state.fails = false
  await retry(ui)
  await ui.shows(dateFirst)
})

test.each(['remote', 'eventually-local'])(
  'a 401 in a %s panel says to sign in, unless the app renews the login',
  async (fetchStrategy) => {
    const { ui, state } = await flaky({ fetchStrategy }, (c) => c.text('Expired', 401))
    await ui.button.click()
    await ui.says('Sign in again')
    await ui.page.exposeFunction('renew', () => {
      state.fails = false
    })
    await ui.panel.evaluate((panel) =>
      panel.addEventListener('unauthorized', (event) => {
        event.preventDefault()
        window.renew().then(event.detail.retry)
      }),
    )
    await retry(ui)
    await ui.shows(dateFirst)
    expect(await ui.dialog.innerText()).not.toContain('Sign in')
  },
)

test('a src on another origin is never asked', async () => {
  let asked = 0
  const other = await listen({ fetch: () => new Response(`${asked++}`) })
  const ui = await show(<Fruits src={`${other}/fruits`} />)
  await ui.button.click()
  await ui.says('could not be loaded')
  expect(asked).toBe(0)
})

test.each(['remote', 'eventually-local'])(
  'a changed src shows no old rows of a %s panel, and keeps its selection',
  async (fetchStrategy) => {
    const held = gate()
    const ui = await show(<Fruits src="/fruits" fetchStrategy={fetchStrategy} />, {
      routes: (app) =>
        app.get(
          '/nuts',
          fragment(() => held.opened.then(() => listSource(itemsOf('Almond')))),
        ),
    })
    await ui.open()
    await ui.option('Date').click()
    await ui.press('Escape')
    await ui.panel.evaluate((panel) => panel.setAttribute('src', '/nuts'))
    await ui.button.click()
    expect(await ui.labels()).toEqual([])
    held.open()
    await ui.shows(['Almond'])
    expect(await ui.values()).toEqual(['date'])
  },
)

test('the next page joins by scroll and by arrow, with no jump and no duplicate', async () => {
  const rows = numbered(130)
  // Each page repeats the last row of the one before, as when a row is added meanwhile.
  const overlapping = {
    search: async ({ cursor = 0 }) => ({
      items: rows.slice(+cursor, +cursor + 50),
      next: +cursor < 90 ? `${+cursor + 49}` : undefined,
    }),
    lookup: listSource(rows).lookup,
  }
  const ui = await show(<Fruits src="/rows" source={overlapping} value={['60']} />, {
    routes: (app) => app.get('/rows', fragment(overlapping)),
  })
  await ui.open()
  const list = ui.page.getByRole('listbox')
  const top = await list.evaluate((list) => {
    list.scrollTop = list.scrollHeight
    return list.scrollTop
  })
  await expect.poll(() => ui.options.count()).toBe(99)
  expect(await list.evaluate((list) => list.scrollTop)).toBe(top)
  await ui.press('End')
  await expect.poll(() => ui.options.count()).toBe(130)
  await ui.press('ArrowDown')
  expect(await ui.active()).toBe('Row 99')
  expect(await ui.labels()).toEqual(['Row 60', ...rows.map(({ label }) => label).filter((label) => label !== 'Row 60')])
})

test('an eventually-local panel filters over every item of its source, with no more requests', async () => {
  let asked = 0
  const source = listSource(numbered(2500))
  const ui = await show(<Fruits src="/rows" fetchStrategy="eventually-local" />, {
    routes: (app) =>
      app.get(
        '/rows',
        fragment(() => ++asked && source),
      ),
  })
  await ui.open()
  await ui.filter.fill('2499')
  expect([await ui.labels(), asked]).toEqual([['Row 2499'], 3])
})

test('an eventually-local list past 20,000 rows fails, and the console names the limit and the way out', async () => {
  const ui = await show(<Fruits src="/rows" fetchStrategy="eventually-local" />, {
    routes: (app) => app.get('/rows', fragment(listSource(numbered(20_001)))),
  })
  const logged = ui.page.waitForEvent('console')
  await ui.button.click()
  expect((await logged).text()).toMatch(/20,000 rows.*remote/)
  await ui.says('could not be loaded')
})

test('the failure of a search is gone at the next opening', async () => {
  const { ui, state } = await flaky({}, failures['a 500'])
  state.fails = false
  await ui.open()
  state.fails = true
  await ui.filter.fill('a')
  await ui.says('could not be updated')
  state.fails = false
  await ui.press('Escape')
  await ui.open()
  expect(await ui.dialog.innerText()).not.toContain('could not')
})
