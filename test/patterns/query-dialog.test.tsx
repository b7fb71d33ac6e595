import fc from 'fast-check'
import { expect, test } from 'vitest'
import { QueryDialog, queryBuilder } from 'winnow-ui'
import { toPredicate } from 'winnow-ui/query'
import { axeViolations, visit } from '../support/browser.js'
import { createApp, listen } from '../support/server.js'
import { button, filter, resultsOf, Search, searchBox, withoutScripts } from './support.js'

const app = createApp({ htmx: true })
app.get('/builder', queryBuilder(filter))
app.get('/issues', (c) =>
  c.render(
    <>
      <Search q={c.req.query('q')} />
      <QueryDialog filter={filter} value={c.req.query('q')} src="/builder" />
    </>,
  ),
)

const open = async (q, browser?) =>
  visit(`${await listen(app)}/issues?${new URLSearchParams({ q, sort: 'new' })}`, browser)
const part = (page, number, name) =>
  page.getByRole('group', { name: `Condition ${number}` }).getByLabel(name, { exact: true })
const text = (page) => page.getByRole('textbox', { name: 'Query' })
const rowsOf = (page) =>
  page.locator('fieldset').evaluateAll((rows) =>
    rows.map((row) =>
      [...row.elements]
        .slice(1, 4)
        .map(({ value }) => value)
        .join(' ')
        .trim(),
    ),
  )

test('rows build the text, and Search leads to the results', async () => {
  const page = await open('')
  await searchBox(page).fill('status:OPEN')
  // Its suggestions lie over the button.
  await searchBox(page).blur()
  await button(page, 'Build a query').click()
  await expect.poll(() => rowsOf(page)).toEqual(['state is open'])
  await button(page, 'Add a condition').click()
  await part(page, 2, 'Field').and(page.locator(':focus')).selectOption('comments')
  expect(await text(page).inputValue()).toBe('status:OPEN')
  await part(page, 2, 'Operator').selectOption('is at least')
  await part(page, 2, 'Value').pressSequentially('1000')
  await page.getByLabel('Match').selectOption('any')
  await expect.poll(() => text(page).inputValue()).toBe('state:open OR comments:>=1000')
  expect(await page.getByRole('dialog').getByRole('status').innerText()).toContain('Comments is at least 1,000')
  expect(await button(page, 'Update').count()).toBe(0)
  expect(await axeViolations(page)).toEqual([])
  await button(page, 'Remove condition 1').click()
  await expect.poll(() => rowsOf(page)).toEqual(['comments atLeast 1000'])
  await part(page, 1, 'Value').press('Enter')
  await page.waitForURL(/comments/)
  expect(Object.fromEntries(new URL(page.url()).searchParams)).toEqual({ q: 'comments:>=1000', sort: 'new' })
})

test('the text can be edited, and the rows follow', async () => {
  const page = await open('state:open')
  await Promise.all([page.waitForResponse(/builder/), button(page, 'Build a query').click()])
  await text(page).fill('-label:a,"b c" no:author (x OR  y) "a b" created:<2026 state:opne')
  await expect
    .poll(() => rowsOf(page))
    .toEqual([
      'label isNoneOf a,"b c"',
      'author isNotSet',
      '() matches x OR y',
      '* contains a b',
      'created before 2026',
      'state is opne',
    ])
  expect(await page.getByRole('dialog').getByRole('status').innerText()).toContain('“opne” is not a value of state')
  await part(page, 1, 'Value').fill('good first issue, bug')
  await expect.poll(() => text(page).inputValue()).toMatch(/^-label:"good first issue",bug no:author \(x OR y\) "a b"/)
})

test('it builds a query without scripts', async () => {
  const page = await open('state:open', withoutScripts)
  await button(page, 'Build a query').click()
  await button(page, 'Add a condition').click()
  await part(page, 2, 'Field').selectOption('label')
  await button(page, 'Update').click()
  expect(await page.locator('datalist option').allTextContents()).toContain('good first issue')
  await part(page, 2, 'Value').fill('good first issue')
  await button(page, 'Search').click()
  expect(await resultsOf(page)).toBe('state:open label:"good first issue"')
})

/** The fields that a browser would send from the form for `q`. */
async function formFor(q) {
  const html = await (await app.request(`/builder?${new URLSearchParams({ q })}`)).text()
  const entities = { '&quot;': '"', '&#39;': "'", '&lt;': '<', '&gt;': '>', '&amp;': '&' }
  const valueIn = (tag = '') => (/value="([^"]*)"/.exec(tag)?.[1] ?? '').replace(/&[#\w]+;/g, (name) => entities[name])
  const fields = new URLSearchParams()
  for (const [tag] of html.matchAll(/<input[^>]*>|<select.*?<\/select>/g)) {
    const chosen = tag.startsWith('<input') ? tag : /<option[^>]* selected[^>]*>/.exec(tag)?.[0]
    fields.set(/name="(\w+)"/.exec(tag)[1], valueIn(chosen))
  }
  return fields
}

test('any query keeps its meaning when it is rewritten from its rows', async () => {
  const rows = fc.sample(
    fc.record({
      title: fc.constantFrom('a', 'b', 'a b', 'OR -a', 'x:y', 'state:open'),
      state: fc.constantFrom('open', 'closed', null),
      label: fc.subarray(['a', 'b c', 'd,"e']),
      location: fc.constantFrom('a', 'b', null),
      comments: fc.constantFrom(0, 5, 1000, null),
      fork: fc.constantFrom(true, false, null),
    }),
    { seed: 1, numRuns: 200 },
  )
  const found = (q) => rows.map(toPredicate(filter.parse(q)))
  const pieces = `a|b|"a b"|"OR"|"-a"|x:y|"state:open"|OR|OR|NOT|-|-(|(|)|status:open|state:open,closed|state:x|label:a|label:"b c",a
    |label:"d,\\"e",a|location:a,b|-location:a|has:label|no:state,label|-no:fork|comments:>=1,000|-comments:>4|comments:1..5|fork:no`
  const queries = fc.array(fc.constantFrom(...pieces.split(/\s*\|/)), { minLength: 1, maxLength: 7, size: 'max' })
  await fc.assert(
    fc.asyncProperty(queries, async (parts) => {
      const q = parts.join(' ').replaceAll('- ', '-')
      const fields = await formFor(q)
      // As if the rows had been filled in by hand.
      for (const [name, value] of Object.entries({ _was: '', _text: '', _do: 'apply' })) fields.set(name, value)
      const { headers } = await app.request(`/builder?${fields}`)
      expect(found(new URLSearchParams(headers.get('Location').split('?')[1]).get('q'))).toEqual(found(q))
    }),
    { seed: 1, numRuns: 150 },
  )
})

test('the route refuses a query past the limit, and redirects only within the site', async () => {
  expect((await app.request(`/builder?q=${'a'.repeat(4097)}`)).status).toBe(400)
  const { headers } = await app.request('/builder?_do=apply&_href=//other.example/&q=a')
  expect(headers.get('Location')).toBe('/?q=a')
})
