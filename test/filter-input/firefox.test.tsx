import { expect } from 'vitest'
import { firefoxTest, visitInFirefox } from '../support/firefox.js'
import { listen } from '../support/server.js'
import { issuesApp, KEYS } from './app.js'

firefoxTest('in Firefox it suggests, accepts, undoes, highlights, updates and goes back', async () => {
  const page = await visitInFirefox(await listen(issuesApp({ props: { autoUpdate: '#results' } }).app))
  const texts = (selector) => () => page.$$eval(selector, (all) => all.map((element) => element.textContent))
  const value = () => page.$eval('input', (input) => input.value)
  const options = texts('[role=option] .wn-item-label')
  const results = texts('#results')

  await page.click('input')
  await expect.poll(options).toEqual(KEYS)
  const gap = await page.evaluate(() => {
    const [input, list] = ['input', '[role=listbox]'].map((part) =>
      document.querySelector(part).getBoundingClientRect(),
    )
    return [list.left - input.left, list.top - input.bottom]
  })
  expect(gap.map(Math.round)).toEqual([0, 4])

  async function accept() {
    await page.keyboard.type('label:go')
    await expect.poll(options).toEqual(['good first issue'])
    await page.keyboard.press('ArrowDown')
    await page.keyboard.press('Enter')
    expect(await value()).toBe('label:"good first issue" ')
  }

  await accept()
  expect(await texts('.wn-filter-mirror mark')()).toEqual(['"good first issue"'])
  await expect.poll(results).toEqual(['2 7'])

  await page.click('.wn-filter-clear')
  await expect.poll(results).toEqual(['1 2 3 4 5 6 7 8 9'])
  await page.evaluate(() => history.back())
  await expect.poll(value).toBe('label:"good first issue"')

  // After Back, because text that is left standing is searched for in time, and would enter the history.
  await page.click('.wn-filter-clear')
  await accept()
  await page.keyboard.down('Control')
  await page.keyboard.press('z')
  await page.keyboard.up('Control')
  expect(await value()).toBe('label:go')

  await page.keyboard.press('End')
  await page.keyboard.type(` state:opne ${'w'.repeat(130)}`)
  expect(await texts('.wn-filter-problems > *')()).toEqual([expect.stringContaining('Did you mean “open”?')])
  const scrolls = () => page.$$eval('.wn-filter-text, .wn-filter-mirror', (all) => all.map((part) => part.scrollLeft))
  await expect.poll(async () => Math.min(...(await scrolls()))).toBeGreaterThan(0)
  await expect.poll(async () => (await scrolls()).reduce((a, b) => Math.abs(a - b))).toBeLessThanOrEqual(1)
})
