import { type Context, Hono } from 'hono'
import { fragment, isPanelSearch, listSource, readSelection, SelectionError, suggestions } from 'winnow-ui'
import { citySource } from '../../fragments/cities.js'
import { cityFilter } from '../../fragments/city-filter.js'
import { readCountries } from '../../fragments/countries.js'
import { sortOrders } from '../../fragments/sort-orders.js'
import { CitiesPage } from '../../views/cities/page.js'
import { PickForm, type Posted } from '../../views/cities/pick-form.js'
import { checkLimits } from '../query-limits.js'
import { refuse } from '../refuse.js'
import { cityFinder } from './find.js'
import type { CityDatabase } from './schema.js'

function readRank(c: Context, name: 'after' | 'before'): number | undefined {
  const text = c.req.query(name)
  if (!text) return undefined
  return /^\d{1,9}$/.test(text) ? Number(text) : refuse(`The cursor in "${name}" is not a whole number.`)
}

export async function cityRoutes(db: CityDatabase): Promise<Hono> {
  const countryItems = await readCountries(db)
  const sources = { cities: citySource(db), country: listSource(countryItems), sort: listSource(sortOrders) }
  const filter = cityFilter(sources.country)
  const find = cityFinder(db, countryItems)

  async function show(c: Context, posted?: Posted): Promise<Response> {
    const query = filter.parse(c.req.query('q'))
    checkLimits(query)
    const page = await find(query, { after: readRank(c, 'after'), before: readRank(c, 'before') })
    return c.render(
      <CitiesPage query={query} page={page}>
        <PickForm sources={sources} posted={posted} />
      </CitiesPage>,
      { title: 'Cities' },
    )
  }

  async function receive(c: Context): Promise<Response> {
    const form = await c.req.formData().catch(() => refuse('The body of the request is not a form.'))
    // Without scripts, a panel searches by posting the form. Nothing has been sent yet.
    if (isPanelSearch(form)) return show(c, { form })
    try {
      const cities = await readSelection(form, 'cities', sources.cities)
      const country = await readSelection(form, 'country', sources.country, { max: 1 })
      const sort = await readSelection(form, 'sort', sources.sort, { max: 1 })
      return await show(c, { form, received: { cities, country, sort } })
    } catch (error) {
      if (!(error instanceof SelectionError)) throw error
      c.status(422)
      return show(c, { form, error })
    }
  }

  return new Hono()
    .get('/', (c) => show(c))
    .post('/', receive)
    .get('/suggest', suggestions(filter))
    .get('/search', fragment(sources.cities))
    .get('/countries', fragment(sources.country))
}
