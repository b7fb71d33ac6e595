import { expect } from 'vitest'

export const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' })

export const andLoad = (page, action) => Promise.all([page.waitForEvent('load'), action])

export const titles = (page) => page.locator('.issue-title').allTextContents()

export const queryOf = (page) => new URL(page.url()).searchParams.get('q')

/** With scripts: opens a panel, searches it, activates a row and closes it. */
export async function pick(page, opener, text, row) {
  await button(page, opener).click()
  await page.keyboard.type(text)
  await page.getByRole('option', { name: row }).first().click()
  await page.keyboard.press('Escape')
}

export async function expectSidebar(page, field, values) {
  const shown = async () =>
    (await page.locator(`#${field} .issue-values a`).allInnerTexts()).map((text) =>
      text.trim().split('\n').at(-1).trim(),
    )
  await expect.poll(shown).toEqual(values)
}
