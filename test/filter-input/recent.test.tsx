import { expect, test } from 'vitest'
import { axeViolations } from '../support/browser.js'
import { KEYS, open } from './app.js'

const ACTIONS = ['Clear recent searches', 'Stop saving searches']
const STORE = 'winnow:recent:/?q'

async function search({ page, input }, text) {
  await input.fill(text)
  await Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')])
}

test('recent searches are offered newest first, each once, and can be used, cleared and switched off', async () => {
  const app = await open()
  const { page, input, options } = app
  for (const text of ['<i>login</i>', 'state:open', 'state:opne', '<i>login</i>']) await search(app, text)
  await input.fill('')
  await expect.poll(options).toEqual(['<i>login</i>', 'state:open', ...ACTIONS, ...KEYS])
  expect(await axeViolations(page)).toEqual([])
  expect(JSON.parse(await page.evaluate((key) => localStorage[key], STORE)).version).toBe(1)
  await page.getByRole('option', { name: 'state:open' }).click()
  expect(await input.inputValue()).toBe('state:open')

  await input.fill('')
  await page.getByRole('option', { name: 'Clear recent searches' }).click()
  await expect.poll(options).toEqual(KEYS)

  await search(app, 'one')
  await input.fill('')
  await page.getByRole('option', { name: 'Stop saving searches' }).click()
  await search(app, 'two')
  await input.fill('')
  await expect.poll(options).toEqual([...KEYS, 'Save recent searches'])
  await page.getByRole('option', { name: 'Save recent searches' }).click()
  await search(app, 'three')
  await input.fill('')
  await expect.poll(options).toEqual(['three', ...ACTIONS, ...KEYS])
})

test('with auto-update, a search is remembered when the person leaves it, under the store that the app names', async () => {
  const { page, input } = await open({ props: { autoUpdate: '#results', recent: 'ada' } })
  await input.pressSequentially('login')
  await page.click('h1')
  await expect
    .poll(() => page.evaluate(() => ({ ...localStorage })))
    .toEqual({
      'winnow:recent:ada': '{"version":1,"searches":["login"]}',
    })
})

test('an app can keep no searches at all', async () => {
  const app = await open({ props: { recent: false } })
  await search(app, 'login')
  expect(await app.page.evaluate(() => localStorage.length)).toBe(0)
})

test('corrupt storage reads as empty, and what a later version stored is left alone', async () => {
  const app = await open()
  const later = '{"version":2,"searches":["x"]}'
  for (const stored of ['{oops', 'null', '{"version":1,"searches":[1,null]}', '{"version":1,"searches":"x"}', later]) {
    await app.page.evaluate(([key, value]) => localStorage.setItem(key, value), [STORE, stored])
    await app.input.fill('zz')
    await app.input.fill('')
    await expect.poll(app.options).toEqual(KEYS)
  }
  await search(app, 'login')
  expect(await app.page.evaluate((key) => localStorage[key], STORE)).toBe(later)
})

test('blocked storage breaks nothing', async () => {
  const app = await open()
  await app.page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError')
      },
    })
  })
  await app.page.reload()
  await search(app, 'login')
  expect(await app.results()).toBe('1 2')
  await app.input.fill('')
  await expect.poll(app.options).toEqual(KEYS)
})
