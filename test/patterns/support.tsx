import { FilterInput, listSource } from 'winnow-ui'
import { defineFilter, qualifiers } from 'winnow-ui/query'

const people = listSource([
  { value: 'ada', label: 'Ada Lovelace' },
  { value: 'grace', label: 'Grace Hopper' },
])

export const labels = listSource(['bug', 'docs', 'good first issue'].map((value) => ({ value, label: value })))

export const filter = defineFilter({
  text: ['title'],
  qualifiers: {
    state: { type: 'choice', choices: ['open', 'closed'] },
    status: { aliasOf: 'state' },
    author: qualifiers.author({ source: people }),
    label: qualifiers.label({ source: labels }),
    location: { type: 'text' },
    comments: { type: 'number' },
    created: { type: 'date' },
    fork: { type: 'boolean' },
  },
})

/** The search form, and results that say which query the server got. */
export const Search = ({ q, children = null, ...props }) => (
  <>
    <form>
      <FilterInput label="Search issues" filter={filter} value={q} recent={false} {...props} />
      {children}
    </form>
    <output id="results">{q}</output>
  </>
)

export const searchBox = (page) => page.locator('input[name=q]')
export const resultsOf = (page) => page.locator('#results').textContent()
export const button = (scope, name) => scope.getByRole('button', { name, exact: true })
export const withoutScripts = { javaScriptEnabled: false, reducedMotion: 'reduce' }
