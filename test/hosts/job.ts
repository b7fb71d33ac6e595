import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect, inject } from 'vitest'
import { newPage } from '../support/browser.js'

export const CSP = "default-src 'self'"

/** A runtime's executable, from the hosts' own package. */
export const binary = (name: string, file = 'node'): string => join(inject('hono4'), 'node_modules', name, 'bin', file)

export async function visitStrictly(url: string): Promise<Page> {
  const page = await newPage()
  const response = await page.goto(url)
  expect(response.status()).toBe(200)
  expect(response.headers()['content-security-policy']).toBe(CSP)
  return page
}

/** Accepts a suggested qualifier and a suggested value, and submits the query. */
export async function search(page: Page): Promise<void> {
  const input = page.getByRole('combobox', { name: 'Search issues' })
  await input.pressSequentially('ass')
  await page.getByRole('option', { name: /assignee/i }).click()
  await input.pressSequentially('gr')
  await page.getByRole('option', { name: 'Grace Hopper' }).click()
  await input.press('Enter')
  await page.waitForURL((url) => url.searchParams.get('q')?.trim() === 'assignee:grace')
}

/** Searches the remote panel, ticks Grace, saves, and gives the server's answer. */
export async function pick(page: Page): Promise<string> {
  const button = page.getByRole('button', { name: 'Assignees' })
  await button.click()
  const dialog = page.getByRole('dialog', { name: 'Assignees' })
  const rows = (): Promise<string[]> => dialog.getByRole('option').allInnerTexts()
  await expect.poll(rows).toEqual(['Ada Lovelace', 'Grace Hopper'])
  // 20rem, which shows that the stylesheet has arrived.
  expect((await dialog.boundingBox()).width).toBe(320)
  const answered = page.waitForResponse((response) => response.url().endsWith('/people?q=hop'))
  await dialog.getByRole('combobox').fill('hop')
  expect((await answered).headers()['content-type']).toBe('text/fragment+html; charset=utf-8')
  await expect.poll(rows).toEqual(['Grace Hopper'])
  await dialog.getByRole('option').click()
  await page.keyboard.press('Escape')
  expect(await button.innerText()).toContain('Grace Hopper')

  const saved = page.waitForResponse((response) => response.request().method() === 'POST')
  await page.getByRole('button', { name: 'Save' }).click()
  return (await saved).text()
}
