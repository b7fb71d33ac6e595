import { Hono } from 'hono'
import { citySource } from '../../fragments/cities.js'
import type { CityDatabase } from './schema.js'

export async function cityRoutes(db: CityDatabase): Promise<Hono> {
  const cities = citySource(db)
  return new Hono().get('/', async (c) => {
    const { items } = await cities.search({ query: c.req.query('q') ?? '', limit: 25 })
    const names = items.map(({ label }) => <li>{label}</li>)
    return c.render(<ul>{names}</ul>, { title: 'Cities' })
  })
}
