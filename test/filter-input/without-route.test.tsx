import { expect, test } from 'vitest'
import { axeViolations } from '../support/browser.js'
import { KEYS, open } from './app.js'

test('without a route, qualifiers and short lists of choices are suggested from the page', async () => {
  const { page, input, options } = await open({ props: { src: undefined, recent: false } })
  await input.focus()
  await expect.poll(options).toEqual(KEYS)
  expect(await axeViolations(page)).toEqual([])
  await page.keyboard.type('ST')
  await expect.poll(options).toEqual(['State'])
  await page.getByRole('option').click()
  await expect.poll(options).toEqual(['Open', 'Closed', 'Draft'])
  await page.keyboard.type('colsed')
  await expect.poll(options).toEqual(['Closed'])
  await page.getByRole('option').click()
  expect(await input.inputValue()).toBe('state:closed ')

  for (const [text, expected] of [
    ['-status:Open,', ['Closed', 'Draft']],
    ['label:', []],
    ['no:la', ['Label', 'Language']],
    ['language:', []],
    ['author:', ['@me']],
    ['comments:200', []],
    ['comments:>', ['More than 10']],
    ['foo:', []],
  ]) {
    await input.fill(text)
    await expect.poll(options, { message: text }).toEqual(expected)
  }
  expect(await page.content()).not.toContain('TypeScript')
})
