import type { DefinedQualifier } from '../../query/definition.js'
import { toChoice } from '../../query/filter.js'
import { suggestDates, suggestNumbers } from '../../query/suggest-scalars.js'
import { type QueryMessages, translateName } from '../../query/wording.js'
import type { Item, Source } from '../../sources/types.js'
import { fold } from '../../text/fold.js'

/** The rows that a qualifier has without a source. */
export function ownItems(qualifier: DefinedQualifier, messages: QueryMessages, locale: string): Item[] {
  switch (qualifier.type) {
    case 'choice':
      return qualifier.choices.map(toChoice).map(({ label, keywords = '', ...choice }) => ({
        ...choice,
        label: label === undefined ? choice.value : translateName(label, messages),
        keywords: `${choice.value} ${keywords}`.trim(),
      }))
    case 'boolean':
      return [
        { value: 'true', label: messages.yes },
        { value: 'false', label: messages.no },
      ]
    case 'number':
      return suggestNumbers('', messages, locale)
    case 'date':
      return suggestDates('', messages, locale)
    default:
      return qualifier.me ? [{ value: '@me', label: '@me', description: messages.me, icon: 'person' }] : []
  }
}

/** A source's first rows, and the rows of `values`, which may be typed in another case than the source's. */
export async function loadItems(source: Source, values: string[], limit: number): Promise<[Item[], Item[]]> {
  const listed: Item[] = []
  let cursor: string | undefined
  do {
    const page = await source.search({ query: '', limit: limit - listed.length, cursor })
    for (const item of page.items) listed.push(item)
    cursor = page.items.length > 0 ? page.next : undefined
  } while (cursor && listed.length < limit)
  const known = new Set(listed.map(({ value }) => fold(`${value}`)))
  const missing = values.filter((value) => value !== '@me' && !known.has(fold(value)))
  const spellings = [...new Set(missing.flatMap((value) => [value, value.toLowerCase()]))]
  return [listed, spellings.length > 0 ? await source.lookup(spellings) : []]
}
