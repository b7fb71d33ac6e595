import { Hono } from 'hono'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { FilterInput, memorySavedSearches, SavedSearches, Stack, savedSearches } from 'winnow-ui'
import { defineFilter, qualifiers } from 'winnow-ui/query'

const filter = defineFilter({ text: ['title'], qualifiers: { state: qualifiers.stateIssue() } })
const store = memorySavedSearches({ limit: 10 })

export const routes = new Hono().post('/searches', savedSearches(store, { owner: () => 'everyone' }))

/** Under a search box */
export const UnderSearch = async (): Promise<Awaited<JSX.Element>> => (
  <Stack>
    <FilterInput name="reports" label="Search reports" value="state:open crash" filter={filter} />
    <SavedSearches
      name="reports"
      value="state:open crash"
      searches={await store.list('everyone')}
      src="/examples/saved-searches/searches"
    />
  </Stack>
)
