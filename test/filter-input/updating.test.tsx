import { expect, test } from 'vitest'
import { gate } from '../support/server.js'
import { KEYS, open } from './app.js'

const ALL = '1 2 3 4 5 6 7 8 9'
const props = { autoUpdate: '#results, #count' }

test.each([
  ['state:open', '1 2 5 7 8'],
  ['-label:bug', '2 4 5 6 8 9'],
  ['author:@me', '1 4 9'],
])('results follow %s, and are never empty on the way', async (text, ids) => {
  const { page, input, results, searches, urlQuery } = await open({ props })
  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 60_000)
  await input.focus()
  for (const character of text) {
    await page.keyboard.type(character)
    await page.clock.runFor(600)
  }
  await page.clock.resume()
  await expect.poll(results).toBe(ids)
  expect(searches.filter((q) => !q.endsWith(':'))).toEqual([text])
  expect(urlQuery()).toBe(text)
  expect(await page.locator('#count').textContent()).toBe(`${ids.split(' ').length}`)
  expect(new URL(page.url()).searchParams.get('sort')).toBe('new')
})

test('a half-typed value counts once the person leaves it or presses Enter', async () => {
  const { page, input, results, problems, urlQuery } = await open({ props })
  await input.fill('state:op')
  await page.click('h1')
  await expect.poll(results).toBe('')
  await page.evaluate(() => Object.assign(window, { samePage: true }))
  await input.fill('state:dr')
  await page.keyboard.press('Enter')
  await expect.poll(urlQuery).toBe('state:dr')
  expect(await problems()).toEqual(['“dr” is not a value of state. Did you mean “draft”?'])
  expect(await page.evaluate(() => window.samePage)).toBe(true)
})

test('a word that starts a key, and a lookup that nothing matches, are searched for after a longer pause', async () => {
  const { input, urlQuery } = await open({ props })
  for (const text of ['lab', 'label:zzz']) {
    await input.fill(text)
    await expect.poll(urlQuery).toBe(text)
  }
})

test.each(['#results', '#page'])(
  'results for %s that arrive during typing cost no character or caret',
  async (autoUpdate) => {
    const [asked, answer] = [gate(), gate()]
    const before = async (c, next) => {
      if (c.req.path === '/' && c.req.query('q') === 'login') {
        asked.open()
        await answer.opened
      }
      await next()
    }
    const { page, input, results, isFocused } = await open({ props: { autoUpdate }, before })
    await input.fill('login')
    await asked.opened
    await page.clock.install()
    await page.clock.pauseAt(Date.now() + 60_000)
    await page.keyboard.type(' crases')
    await page.keyboard.press('ArrowLeft')
    await page.keyboard.press('ArrowLeft')
    answer.open()
    await expect.poll(results).toBe('1 2')
    await page.keyboard.type('h')
    await page.clock.resume()
    expect(await input.inputValue()).toBe('login crashes')
    expect(await isFocused()).toBe(true)
    await expect.poll(results).toBe('1')
  },
)

test('Back gives the earlier query, a word at a time, and the input still works', async () => {
  const { page, input, results, marks, urlQuery, options } = await open({ props, q: 'state:open' })
  await input.press('End')
  for (const [keys, text] of [
    [' pa', 'state:open pa'],
    ['ge', 'state:open page'],
    [' help', 'state:open page help'],
  ]) {
    await page.keyboard.type(keys)
    await expect.poll(urlQuery).toBe(text)
  }
  for (const [text, ids] of [
    ['state:open page', '1 2'],
    ['state:open', '1 2 5 7 8'],
  ]) {
    await page.goBack()
    await expect.poll(results).toBe(ids)
    expect(await input.inputValue()).toBe(text)
    await expect.poll(marks).toEqual(['open'])
  }
  await input.fill('state:d')
  await expect.poll(options).toContain('Draft')
  await page.getByRole('option', { name: 'Draft' }).click()
  await expect.poll(results).toBe('4')
})

test('an error page does not take the results away, and Enter then shows it', async () => {
  const before = async (c, next) => (c.req.path === '/' && c.req.query('q') ? c.html('<h1>Down</h1>', 503) : next())
  const { page, input, results } = await open({ props, before })
  const finished = page.evaluate(() => new Promise((done) => addEventListener('htmx:finally:request', () => done())))
  await input.fill('login')
  await finished
  expect(await results()).toBe(ALL)
  await page.keyboard.press('Enter')
  await page.getByRole('heading', { name: 'Down' }).waitFor()
})

test.each([
  ['an error page', (route) => route.fulfill({ status: 500, body: 'Down' })],
  ['a lost connection', (route) => route.abort()],
])('after %s, an alert says that the results are out of date until an update works', async (_name, fail) => {
  const { page, input, results } = await open({ props })
  const alert = page.getByRole('alert')
  expect(await alert.count()).toBe(0)
  await page.route(({ pathname }) => pathname === '/', fail, { times: 1 })
  await input.fill('login')
  expect(await alert.textContent()).toBe('The results could not be updated. Press Enter to try again.')
  expect(await results()).toBe(ALL)
  await page.keyboard.press('Enter')
  await expect.poll(results).toBe('1 2')
  expect(await alert.count()).toBe(0)
})

test('a script can set the value and follow every change', async () => {
  const { page, input, results, marks, isFocused } = await open({ props })
  await page.evaluate(() => {
    window.seen = []
    document.addEventListener('filter-input:change', (event) => window.seen.push(event.detail.value))
    document.querySelector('filter-input').value = 'label:docs'
  })
  expect(await marks()).toEqual(['docs'])
  expect(await isFocused()).toBe(false)
  await expect.poll(results).toBe('2 3 8')
  await input.press('End')
  await input.press('Backspace')
  await page.getByRole('button', { name: 'Clear' }).click()
  expect(await page.evaluate(() => window.seen)).toEqual(['label:docs', 'label:doc', ''])
})

test('it works once, after being moved, swapped or morphed', async () => {
  const { page, input, options, marks } = await open({ props: { ...props, id: 'search', recent: false } })
  const swap = (style) => window.htmx.ajax('GET', '/?q=state:draft', { target: '#page', select: '#page', swap: style })
  const changes = [
    () => page.evaluate(() => document.querySelector('main').append(document.querySelector('#page'))),
    () => page.evaluate(swap, 'outerHTML'),
    () => page.evaluate(swap, 'outerMorph'),
  ]
  for (const change of changes) {
    await input.fill('state:draft')
    await input.blur()
    await change()
    await expect.poll(marks).toEqual(['draft'])
    const controls = await input.evaluate((element) => element.ariaControlsElements.map(({ role }) => role))
    expect(controls).toEqual(['listbox'])
    await page.getByRole('combobox').fill('')
    await expect.poll(options).toEqual(KEYS)
    await page.keyboard.press('ArrowDown')
    await page.keyboard.press('Enter')
    expect(await input.inputValue()).toBe('state:')
  }
})

test('Back restores the text also where htmx restores only the results', async () => {
  const { page, input, results, marks } = await open({ props, q: 'state:draft' })
  await page.evaluate(() => addEventListener('htmx:before:history:restore', (event) => event.preventDefault()))
  await input.fill('state:closed')
  await expect.poll(results).toBe('3 6 9')
  await page.evaluate(() => history.back())
  await expect.poll(marks).toEqual(['draft'])
})

test('after a swap with a fixed id, it shows and highlights the server’s new query', async () => {
  const { page, input, marks } = await open({ props: { ...props, id: 'search' }, q: 'state:open' })
  await page.evaluate(() =>
    window.htmx.ajax('GET', '/?q=label:bug', { target: '#page', select: '#page', swap: 'outerHTML' }),
  )
  await expect.poll(marks).toEqual(['bug'])
  expect(await page.getByRole('combobox').inputValue()).toBe('label:bug')
  expect(await input.getAttribute('aria-expanded')).toBe('false')
})
