import { expect, test } from 'vitest'
import { fragment, QualifierPanel, render } from 'winnow-ui'
import { axeViolations, visit } from '../support/browser.js'
import { createApp, listen } from '../support/server.js'
import { button, filter, labels, resultsOf, Search, searchBox, withoutScripts } from './support.js'

async function open(q, { live = true, browser = {}, ...props } = {}) {
  const app = createApp({ htmx: live })
  app.get('/labels', fragment(labels))
  app.get('/', (c) => {
    const value = c.req.query('q')
    return c.render(
      <Search q={value} autoUpdate={live ? '#results' : undefined}>
        <QualifierPanel filter={filter} value={value} qualifier="label" {...props} />
        <QualifierPanel filter={filter} value={value} qualifier="author" selectVariant="single" />
      </Search>,
    )
  })
  return visit(`${await listen(app)}/?${new URLSearchParams({ q, sort: 'new', page: '3' })}`, browser)
}

const option = (page, name) => page.getByRole('option', { name })
const ticks = (page) => page.getByRole('option', { selected: true }).allInnerTexts()

test.each([{}, { src: '/labels' }])('ticking edits the query and the rest survives, with %j', async (props) => {
  const page = await open('(a OR  b) label:BUG -label:docs', props)
  await button(page, 'Label').click()
  await option(page, 'good first issue').click()
  expect(await searchBox(page).inputValue()).toBe('(a OR  b) label:BUG,"good first issue" -label:docs')
  await option(page, 'bug').click()
  await expect.poll(() => resultsOf(page)).toBe('(a OR  b) label:"good first issue" -label:docs')
  expect(await ticks(page)).toEqual(['good first issue'])
  expect(await axeViolations(page)).toEqual([])
})

test('typing updates the ticks, and a tick keeps what was typed', async () => {
  const page = await open('label:bug', { match: 'all' })
  await searchBox(page).fill('label:Docs label:unknown -label:bug crash')
  await button(page, 'Label').click()
  expect(await ticks(page)).toEqual(['docs', 'unknown'])
  await page.keyboard.type('bug')
  await page.keyboard.press('Enter')
  expect(await searchBox(page).inputValue()).toBe('label:Docs label:unknown crash label:bug')
})

test('a single panel replaces its value in place, and submits a form that does not update itself', async () => {
  const page = await open('(author:ada OR label:bug) x', { live: false })
  await button(page, 'Author').click()
  await option(page, 'Grace Hopper').click()
  await page.waitForURL(/grace/)
  expect([...new URL(page.url()).searchParams]).toEqual([['q', '(author:grace OR label:bug) x']])
})

test('a negated panel edits the negated terms only', async () => {
  const page = await open('label:bug -label:docs', { negated: true })
  await button(page, 'Label').click()
  expect(await ticks(page)).toEqual(['docs'])
  await page.getByRole('dialog').getByRole('button', { name: 'Clear' }).click()
  expect(await searchBox(page).inputValue()).toBe('label:bug')
})

test('without scripts a row links to the edited query, on the first page', async () => {
  const page = await open('a OR b', { browser: withoutScripts })
  await button(page, 'Label').click()
  await page.getByRole('link', { name: 'good first issue' }).click()
  expect(Object.fromEntries(new URL(page.url()).searchParams)).toEqual({
    q: '(a OR b) label:"good first issue"',
    sort: 'new',
  })
  await button(page, 'Label').click()
  await page.locator('[aria-current]').click()
  expect(await resultsOf(page)).toBe('(a OR b)')
})

test('a qualifier that is unknown or has nothing to list is refused', async () => {
  await expect(render(<QualifierPanel filter={filter} qualifier="lable" />)).rejects.toThrow('no qualifier "lable"')
  await expect(render(<QualifierPanel filter={filter} qualifier="location" />)).rejects.toThrow('nothing to list')
})
