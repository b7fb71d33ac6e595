import type { JSX } from 'hono/jsx/jsx-runtime'
import { Blankslate, Card, Label, Pagination, Stack } from 'winnow-ui'
import type { Query } from 'winnow-ui/query'
import { placeOf } from '../../fragments/cities.js'
import type { CityPage, PageRequest } from '../../server/cities/find.js'
import type { City } from '../../server/cities/schema.js'

const numbers = new Intl.NumberFormat('en')

export function citiesUrl(q: string, page: PageRequest = {}): string {
  const pairs = Object.entries({ q, ...page }).filter(([, value]) => value)
  return `/cities?${new URLSearchParams(pairs.map(([name, value]) => [name, String(value)]))}`
}

export const summaryOf = ({ total }: CityPage): string => `${numbers.format(total)} ${total === 1 ? 'city' : 'cities'}`

function CityTable({ cities }: { cities: City[] }): JSX.Element {
  return (
    <table class="city-table">
      <thead>
        <tr>
          <th scope="col">City</th>
          <th scope="col">Country</th>
          <th scope="col" aria-sort="descending">
            Population
          </th>
        </tr>
      </thead>
      <tbody>
        {cities.map((city) => (
          <tr>
            <th scope="row">
              <span>{city.name}</span> {city.capital === 1 && <Label variant="accent">Capital</Label>}
            </th>
            <td class="muted">{placeOf(city)}</td>
            <td>{city.population === null ? <span class="muted">Unknown</span> : numbers.format(city.population)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}

export function Results({ query, page }: { query: Query; page: CityPage }): JSX.Element {
  const { cities, previous, next } = page
  return (
    <Stack id="results">
      <Card title={summaryOf(page)} padding="none">
        {cities.length > 0 ? (
          <CityTable cities={cities} />
        ) : (
          <Blankslate icon="search" title="No cities match" headingLevel={3}>
            Check the spelling, or <a href="/cities">clear the search</a>.
          </Blankslate>
        )}
      </Card>
      <Pagination previous={previous && citiesUrl(query.text, previous)} next={next && citiesUrl(query.text, next)} />
    </Stack>
  )
}
