import type { Source } from 'winnow-ui'
import { sqlSource } from 'winnow-ui/sql'
import type { City, CityDatabase } from '../server/cities/schema.js'
import { searchTiers } from '../server/cities/search-index.js'
import { countryName } from './countries.js'

const compact = new Intl.NumberFormat('en', { notation: 'compact' })

/** Most region codes are numbers that mean nothing to a reader. Lettered ones tell one Springfield from the next. */
export const placeOf = ({ region, country }: Pick<City, 'region' | 'country'>): string =>
  /^[A-Z]{2}$/.test(region) ? `${region}, ${countryName(country)}` : countryName(country)

/** Every city, the best matches first, and the largest first among those. */
export function citySource(db: CityDatabase): Source {
  const cities = db
    .selectFrom('city_search')
    .innerJoin('cities', 'cities.rank', 'city_search.rowid')
    .select(['id', 'name', 'country', 'region', 'population'])
  return sqlSource(cities, {
    value: 'id',
    search: searchTiers,
    // FTS5 yields its rows in this order, so SQLite stops after one page and sorts nothing.
    tieBreaker: 'city_search.rowid',
    item: (city) => ({
      value: String(city.id),
      label: city.name,
      description: placeOf(city),
      trailing: city.population === null ? undefined : compact.format(city.population),
    }),
  })
}
