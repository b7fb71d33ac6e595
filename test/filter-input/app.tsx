import { FilterInput, listSource, suggestions } from 'winnow-ui'
import { defineFilter, qualifiers, toPredicate } from 'winnow-ui/query'
import { rows } from '../query/support.js'
import { visit } from '../support/browser.js'
import { createApp, listen } from '../support/server.js'

const labels = listSource([
  { value: 'good first issue', label: 'good first issue', color: '7057ff' },
  { value: 'docs', label: 'docs', color: '0075ca', description: 'The manual' },
  { value: 'build', label: 'build', color: 'fbca04' },
  { value: 'bug', label: 'bug', color: 'd73a4a', description: 'Something is broken' },
  { value: '<b>"x"</b>', label: '<b>"x"</b>' },
])

export const filter = defineFilter({
  text: ['title'],
  qualifiers: {
    state: qualifiers.stateIssue(),
    status: { aliasOf: 'state' },
    label: qualifiers.label({ field: 'labels', source: labels }),
    author: qualifiers.author({ source: listSource([{ value: 'ada', label: 'Ada Lovelace' }]) }),
    comments: qualifiers.comments(),
    location: qualifiers.location({ source: listSource([{ value: 'Oslo', label: 'Oslo' }]) }),
    language: qualifiers.language(),
  },
})

/** An issue list. `before` runs ahead of each route, and `searches` records the `q` of each page served. */
export function issuesApp({ props = {}, before = async (_c, next) => next(), html = {} } = {}) {
  const app = createApp({ htmx: Boolean(props.autoUpdate), html })
  const searches = []
  app.use(before)
  app.get('/suggest', suggestions(filter, { maxAge: 0 }))
  app.get('/elsewhere', (c) => c.render(<p>Elsewhere</p>))
  app.get('/', (c) => {
    const q = c.req.query('q')
    if (q !== undefined) searches.push(q)
    const shown = rows.filter(toPredicate(filter.parse(q), { me: 'ada' }))
    return c.render(
      <div id="page">
        <form>
          <FilterInput label="Search issues" value={q} filter={filter} src="/suggest" {...props} />
          <input type="hidden" name="sort" value="new" />
        </form>
        <a href="/elsewhere">Elsewhere</a>
        <p id="results">{shown.map(({ id }) => id).join(' ')}</p>
        <p id="count">{shown.length}</p>
      </div>,
    )
  })
  return { app, searches }
}

export async function open({ q = undefined, context = undefined, ...options } = {}) {
  const { app, searches } = issuesApp(options)
  const origin = await listen(app)
  const page = await visit(q === undefined ? origin : `${origin}/?${new URLSearchParams({ q })}`, context)
  const input = page.locator('input[name=q]')
  return {
    page,
    input,
    origin,
    searches,
    list: page.getByRole('listbox'),
    options: () => page.locator('[role=option] .wn-item-label').allTextContents(),
    marks: () => page.locator('.wn-filter-mirror mark').allTextContents(),
    problems: () => page.locator('.wn-filter-problems > *').allTextContents(),
    results: () => page.locator('#results').textContent(),
    urlQuery: () => new URL(page.url()).searchParams.get('q'),
    caretTo: (at) => input.evaluate((element, offset) => element.setSelectionRange(offset, offset), at),
    isFocused: () => input.evaluate((element) => element === document.activeElement),
  }
}

export const KEYS = ['State', 'Label', 'Author', 'Comments', 'Location', 'Language']
