import { Hono } from 'hono'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { FilterInput, listSource, QueryDialog, queryBuilder, Stack } from 'winnow-ui'
import { defineFilter, qualifiers } from 'winnow-ui/query'

const labels = listSource(['bug', 'docs', 'good first issue'].map((value) => ({ value, label: value })))

const filter = defineFilter({
  text: ['title'],
  qualifiers: {
    state: qualifiers.stateIssue(),
    label: qualifiers.label({ field: 'labels', source: labels }),
    comments: qualifiers.comments(),
    created: qualifiers.created(),
  },
})

export const routes = new Hono().get('/builder', queryBuilder(filter))

const search = { filter, name: 'built', value: 'state:open label:bug,docs comments:>10' }

/** Beside a search box */
export const BesideSearch = (): JSX.Element => (
  <Stack>
    <FilterInput {...search} label="Search discussions" />
    <div>
      <QueryDialog {...search} src="/examples/query-dialog/builder" />
    </div>
  </Stack>
)
