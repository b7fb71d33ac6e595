import { type Kysely, type Migration, sql } from 'kysely'

export interface City {
  /** The place by population, from 1. As the rowid, it makes every index yield the largest cities first. */
  rank: number
  /** The GeoNames id. */
  id: number
  name: string
  /** `fold(name)`. */
  folded: string
  /** The ISO 3166 code, in lower case, which is also its folded form. */
  country: string
  /** The code of the state or province. */
  region: string
  population: number | null
  capital: 0 | 1
}

export interface CitySchema {
  cities: City
  city_search: { rowid: number; terms: string }
}

export type CityDatabase = Kysely<CitySchema>

export const migrations: Record<string, Migration> = {
  '0001_cities': {
    async up(db: Kysely<unknown>) {
      await db.schema
        .createTable('cities')
        .addColumn('rank', 'integer', (column) => column.primaryKey())
        .addColumn('id', 'integer', (column) => column.notNull().unique())
        .addColumn('name', 'text', (column) => column.notNull())
        .addColumn('folded', 'text', (column) => column.notNull())
        .addColumn('country', 'text', (column) => column.notNull())
        .addColumn('region', 'text', (column) => column.notNull())
        .addColumn('population', 'integer')
        .addColumn('capital', 'integer', (column) => column.notNull())
        .execute()
      await db.schema.createIndex('cities_country').on('cities').column('country').execute()
      await sql`create virtual table city_search using fts5(terms, content='', tokenize='trigram case_sensitive 1')`.execute(
        db,
      )
    },
  },
}
