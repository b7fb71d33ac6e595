import { raw } from 'hono/html'
import type { JSX } from 'hono/jsx/jsx-runtime'
import type { Filter } from '../../query/filter.js'
import { fixedValues, listQualifiers, type Wording } from '../../query/suggest.js'
import type { Item } from '../../sources/types.js'
import { fold } from '../../text/fold.js'
import { groupedHtml } from '../item-list/rows.js'
import { MOST_CHOICES } from './describe-setup.js'

/** The browser looks for a space and then the folded text, which finds the start of any word. */
const searchable = (item: Item): Item => ({
  ...item,
  keywords: fold(` ${item.value} ${item.label} ${item.keywords ?? ''}`),
})

/** For an input without a route: the suggestions that need no source, under the keys that they follow. */
export function PageRows({ filter, ...wording }: { filter: Filter } & Wording): JSX.Element {
  const presence = ['has', 'no'].filter((key) => !filter.qualifiers.has(key))
  const lists: [keys: string, items: Item[]][] = [
    // No key can be a colon, so it stands for the place where a key is typed.
    [':', listQualifiers(filter, ':', wording.messages)],
    [presence.join(' '), listQualifiers(filter, '', wording.messages)],
  ]
  for (const qualifier of filter.qualifiers.values()) {
    const isLong = qualifier.type === 'choice' && qualifier.choices.length > MOST_CHOICES
    if (!isLong) lists.push([qualifier.key, fixedValues(qualifier, wording)])
  }
  return (
    <>
      {lists.map(
        ([keys, items]) =>
          items.length > 0 && <template data-key={keys}>{raw(groupedHtml(items.map(searchable)))}</template>,
      )}
    </>
  )
}
