import { expect, test, vi } from 'vitest'
import { memorySavedSearches, SavedSearches, savedSearches } from 'winnow-ui'
import { axeViolations, visit } from '../support/browser.js'
import { createApp, listen } from '../support/server.js'
import { button, resultsOf, Search, searchBox, withoutScripts } from './support.js'

function appWith(store, owner = () => 'ada') {
  const app = createApp({ htmx: true })
  app.post('/searches', savedSearches(store, { owner }))
  app.get('/issues', async (c) =>
    c.render(
      <>
        <Search q={c.req.query('q')} />
        <SavedSearches searches={await store.list('ada')} src="/searches" value={c.req.query('q')} />
      </>,
    ),
  )
  return app
}

const open = async (store, browser?) => visit(`${await listen(appWith(store))}/issues?q=state:open+a%26b`, browser)
const newName = (page) => page.getByRole('textbox', { name: 'Save this search as' })
const link = (page, name) => page.getByRole('link', { name, exact: true })

async function save(page, name) {
  await newName(page).fill(name)
  await newName(page).press('Enter')
}

test.each([
  ['with', {}],
  ['without', withoutScripts],
])('a search is saved, renamed, loaded and deleted %s scripts', async (_, browser) => {
  const store = memorySavedSearches()
  const page = await open(store, browser)
  await save(page, '<b>Mine</b>')
  await page.getByLabel('Edit “<b>Mine</b>”').click()
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill('Open')
  await page.keyboard.press('Enter')
  await link(page, 'Open').waitFor()
  await page.goto(new URL('/issues', page.url()).href)
  await link(page, 'Open').click()
  expect(await resultsOf(page)).toBe('state:open a&b')
  await page.getByLabel('Edit “Open”').click()
  await button(page, 'Delete').click()
  await page.getByText('No saved searches yet.').waitFor()
  expect(await store.list('ada')).toEqual([])
})

test.each([
  ['with', {}],
  ['without', withoutScripts],
])('a refused name is explained and kept %s scripts', async (_, browser) => {
  const store = memorySavedSearches()
  await store.create('ada', { name: 'Café', query: 'x' })
  const page = await open(store, browser)
  await save(page, 'cafe')
  expect(await page.getByRole('alert').innerText()).toContain('Another saved search has that name')
  expect(await newName(page).inputValue()).toBe('cafe')
  await save(page, 'Other')
  await link(page, 'Other').waitFor()
  expect((await store.list('ada')).map(({ query }) => query)).toEqual(['x', 'state:open a&b'])
})

test('with htmx, the text now in the search box is saved, and its link takes the focus', async () => {
  const store = memorySavedSearches()
  const page = await open(store)
  await searchBox(page).fill('label:bug')
  await save(page, 'Bugs')
  await page.locator('a:focus', { hasText: 'Bugs' }).waitFor()
  expect(await store.list('ada')).toMatchObject([{ name: 'Bugs', query: 'label:bug' }])
  await page.getByLabel('Edit “Bugs”').click()
  expect(await axeViolations(page)).toEqual([])
})

test('a store that fails is reported and logged, and the name stays', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  const page = await open({ ...memorySavedSearches(), create: () => Promise.reject(new Error('down')) })
  await save(page, 'Mine')
  expect(await page.getByRole('alert').innerText()).toContain('could not be saved')
  expect(await newName(page).inputValue()).toBe('Mine')
  expect(log).toHaveBeenCalledOnce()
  log.mockRestore()
})

test('the route refuses other sites, nobody and huge forms, and redirects only within the site', async () => {
  const store = memorySavedSearches()
  const post = (fields, headers = {}, app = appWith(store)) =>
    app.request('/searches', {
      method: 'POST',
      headers,
      body: new URLSearchParams({ _do: 'create', _name: 'A', _query: 'a', ...fields }),
    })
  expect((await post({}, { 'Sec-Fetch-Site': 'cross-site' })).status).toBe(403)
  expect((await post({}, { Origin: 'https://other.example' })).status).toBe(403)
  const signedOut = appWith(store, () => undefined)
  expect((await post({}, {}, signedOut)).status).toBe(401)
  expect((await post({ _query: 'a'.repeat(300_000) })).status).toBe(413)
  expect(await store.list('ada')).toEqual([])
  for (const _href of ['//other.example/', '/\\other.example', '/.//other.example', 'javascript:alert(1)']) {
    const { headers } = await post({ _do: 'delete', _href })
    expect(headers.get('Location')).toMatch(/^\/(?![/\\])/)
  }
})
