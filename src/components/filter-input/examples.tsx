import { Hono } from 'hono'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { FilterInput, listSource, suggestions } from 'winnow-ui'
import { defineFilter, qualifiers } from 'winnow-ui/query'

const people = listSource([
  { value: 'ada', label: 'Ada Lovelace' },
  { value: 'grace', label: 'Grace Hopper' },
])

const labels = listSource([
  { value: 'bug', label: 'bug', color: 'd73a4a', description: 'Something is broken' },
  { value: 'docs', label: 'docs', color: '0075ca', description: 'The manual' },
  { value: 'good first issue', label: 'good first issue', color: '7057ff', description: 'A small start' },
])

const filter = defineFilter({
  text: ['title'],
  qualifiers: {
    state: qualifiers.stateIssue(),
    author: qualifiers.author({ source: people }),
    label: qualifiers.label({ field: 'labels', source: labels }),
    language: qualifiers.language(),
    comments: qualifiers.comments(),
    created: qualifiers.created(),
  },
})

const src = '/examples/filter-input/suggest'

export const routes = new Hono().get('/suggest', suggestions(filter))

/** With a search button */
export const WithButton = (): JSX.Element => (
  <form>
    <FilterInput
      name="issues"
      label="Search issues"
      value="state:open label:bug login"
      filter={filter}
      src={src}
      searchButton
    />
  </form>
)

/** A problem, with the nearest valid value */
export const WithProblem = (): JSX.Element => (
  <FilterInput name="misspelt" label="Search pull requests" value="state:opne" filter={filter} src={src} />
)

/** Small and large */
export const Sizes = (): JSX.Element => (
  <>
    <FilterInput name="small" label="Small search" size="small" placeholder="Small" filter={filter} src={src} />
    <br />
    <FilterInput name="large" label="Large search" size="large" placeholder="Large" filter={filter} src={src} />
  </>
)
