import type { Item } from 'winnow-ui'
import type { CityDatabase } from '../server/cities/schema.js'

const regions = new Intl.DisplayNames('en', { type: 'region' })
const names = new Map<string, string>()

export function countryName(code: string): string {
  // Each answer from Intl costs more than the row that shows it.
  if (!names.has(code)) names.set(code, regions.of(code.toUpperCase()) ?? code)
  return names.get(code) as string
}

/** The countries that have a city, by name. */
export async function readCountries(db: CityDatabase): Promise<Item[]> {
  const rows = await db.selectFrom('cities').select('country').distinct().execute()
  return rows
    .map(({ country }) => country.toUpperCase())
    .map((code) => ({ value: code, label: countryName(code), keywords: code, trailing: code }))
    .sort((a, b) => a.label.localeCompare(b.label, 'en'))
}
