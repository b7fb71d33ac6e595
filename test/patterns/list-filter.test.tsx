import { expect, test } from 'vitest'
import { ListFilter } from 'winnow-ui'
import { axeViolations, visit } from '../support/browser.js'
import { createApp, listen } from '../support/server.js'
import { button, withoutScripts } from './support.js'

const Rows = ({ rows }) =>
  rows.map(([city, country]) => (
    <tr id={city}>
      <td>{city}</td>
      <td>{country}</td>
    </tr>
  ))

const Table = ({ rows }) => (
  <table id="cities">
    <thead>
      <tr>
        <th>City</th>
        <th>Country</th>
      </tr>
    </thead>
    <tbody>
      <Rows rows={rows} />
    </tbody>
  </table>
)

const [tromso, oslo, lyon, bergen] = ['Tromsø Norway', 'Oslo Norway', 'Lyon France', 'Bergen Norway'].map((row) =>
  row.split(' '),
)

async function open(content, browser?) {
  const app = createApp({ htmx: true })
  app.get('/more', (c) => c.html(<Rows rows={[bergen, ['Nice', 'France']]} />))
  app.get('/again', (c) => c.html(<Table rows={[oslo, lyon]} />))
  app.get('/', (c) => c.render(content))
  const page = await visit(await listen(app), browser)
  if (!browser) await page.evaluate(() => customElements.whenDefined('list-filter').then(() => {}))
  return page
}

const cities = (
  <>
    <ListFilter for="cities" />
    <Table rows={[tromso, oslo, lyon]} />
    <button type="button" hx-get="/more" hx-target="tbody" hx-swap="beforeend">
      More
    </button>
    <button type="button" hx-get="/again" hx-target="#cities" hx-swap="outerHTML">
      Again
    </button>
  </>
)

const shown = (page, rows = 'tbody tr td:first-child') => page.locator(`${rows}:visible`).allInnerTexts()
const count = (page) => page.getByRole('status').innerText()

test('every word must be in the row, whatever its case, accents or cell', async () => {
  const page = await open(cities)
  const field = page.getByRole('searchbox')
  await field.fill('NORWAY  tromso')
  expect([await shown(page), await count(page)]).toEqual([['Tromsø'], '1 of 3'])
  await field.fill('oslonorway')
  expect([await shown(page), await count(page)]).toEqual([[], '0 of 3'])
  expect(await page.getByText('Nothing matches the filter.').isVisible()).toBe(true)
  expect(await shown(page, 'th')).toEqual(['City', 'Country'])
  expect(await axeViolations(page)).toEqual([])
  await field.press('Escape')
  expect([await shown(page), await count(page), await field.isVisible()]).toEqual([
    ['Tromsø', 'Oslo', 'Lyon'],
    '',
    true,
  ])
})

test('it applies to rows that htmx adds, and to a table that htmx replaces', async () => {
  const page = await open(cities)
  await page.getByRole('searchbox').fill('norway')
  await button(page, 'More').click()
  await expect.poll(() => count(page)).toBe('3 of 5')
  expect(await shown(page)).toEqual(['Tromsø', 'Oslo', 'Bergen'])
  await button(page, 'Again').click()
  await expect.poll(() => count(page)).toBe('1 of 2')
  await page.locator('.htmx-added,.htmx-settling').waitFor({ state: 'detached' })
  expect(await shown(page)).toEqual(['Oslo'])
})

const List = ({ id, ...props }) => (
  <>
    <ul id={id}>
      <li>
        <a href="/">
          <b>Re</b>adme {id}
        </a>
      </li>
      <li data-keywords="legal">Licence {id}</li>
      <li hidden>Readme, hidden by the app</li>
    </ul>
    <ListFilter for={id} variant="dynamic" label={id} {...props} />
  </>
)

test('Ctrl+I shows a dynamic filter, and Esc hides and clears it unless it is pinned', async () => {
  const page = await open(<List id="files" />)
  const field = page.getByRole('searchbox')
  expect(await field.count()).toBe(0)
  await page.getByRole('link').focus()
  await page.keyboard.press('Control+i')
  await page.keyboard.type('readme')
  expect([await shown(page, 'li'), await count(page)]).toEqual([['Readme files'], '1 of 2'])
  await page.keyboard.press('Escape')
  expect([await shown(page, 'li'), await field.count()]).toEqual([['Readme files', 'Licence files'], 0])
  expect(await page.locator(':focus').innerText()).toBe('Readme files')

  await button(page, 'files').click()
  await page.getByRole('checkbox').check()
  await field.fill('legal')
  expect(await shown(page, 'li')).toEqual(['Licence files'])
  await field.press('Escape')
  expect([await field.inputValue(), await shown(page, 'li')]).toEqual(['', ['Readme files', 'Licence files']])
})

test('Ctrl+I goes to the list that was clicked, or else to the first, and a removed filter frees its rows', async () => {
  const page = await open([<List id="first" />, <List id="second" />])
  const focused = () => page.locator(':focus').getAttribute('aria-label')
  await page.keyboard.press('Control+i')
  expect(await focused()).toBe('first')
  await page.getByText('Licence second').click()
  await page.keyboard.press('Control+i')
  expect(await focused()).toBe('second')
  await page.keyboard.type('zzz')
  expect(await shown(page, '#second li')).toEqual([])
  await page.evaluate(() => document.querySelector('[data-for=second]').remove())
  expect(await shown(page, '#second li')).toHaveLength(2)
})

test('without scripts there is no field, and every row shows', async () => {
  const page = await open(cities, withoutScripts)
  expect(await page.locator('list-filter').isVisible()).toBe(false)
  expect(await shown(page)).toHaveLength(3)
})

test('two filters on one list both apply', async () => {
  const page = await open([cities, <ListFilter for="cities" label="Second" />])
  await page.getByLabel('Filter the list').fill('norway')
  await page.getByLabel('Second').fill('l')
  expect(await shown(page)).toEqual(['Oslo'])
  await page.getByLabel('Filter the list').fill('')
  expect(await shown(page)).toEqual(['Oslo', 'Lyon'])
})
