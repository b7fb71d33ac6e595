import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { FilterInput, Grid, GridItem, Stack } from 'winnow-ui'
import type { Query } from 'winnow-ui/query'
import type { CityPage } from '../../server/cities/find.js'
import { citiesUrl, Results, summaryOf } from './results.js'

const EXAMPLES = ['country:BR population:>1m', 'is:capital population:<50k', 'tromso OR zurich']

interface CitiesPageProps {
  query: Query
  page: CityPage
  /** What stands beside the results. */
  children: Child
}

export function CitiesPage({ query, page, children }: CitiesPageProps): JSX.Element {
  return (
    <Grid gap="spacious">
      <GridItem span={{ md: 8 }}>
        <Stack>
          <h1 class="page-title">Cities</h1>
          <search>
            <form action="/cities">
              <FilterInput
                id="city-filter"
                name="q"
                label="Search cities"
                placeholder="Search by name, country or population"
                value={query}
                filter={query.filter}
                src="/cities/suggest"
                autoUpdate="#results,#result-count"
              />
            </form>
            <p class="examples muted">
              Try
              {EXAMPLES.map((example) => (
                <a href={citiesUrl(example)}>{example}</a>
              ))}
            </p>
          </search>
          {/* A live region has to outlast the text that changes in it. */}
          <div role="status" class="wn-sr-only">
            <span id="result-count">{summaryOf(page)}</span>
          </div>
          <Results query={query} page={page} />
          <p class="credit muted">
            Data from <a href="https://www.geonames.org/">GeoNames</a>, under{' '}
            <a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>.
          </p>
        </Stack>
      </GridItem>
      <GridItem span={{ md: 4 }}>{children}</GridItem>
    </Grid>
  )
}
