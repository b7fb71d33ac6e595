import { listSource, searchList } from '../sources/list-source.js'
import type { Item, Source } from '../sources/types.js'
import { fold } from '../text/fold.js'
import { startsWithTypo } from '../text/typos.js'
import type { ChoiceQualifier, SourceQualifier } from './definition.js'
import { toChoice } from './filter.js'
import type { SuggestOptions } from './suggest.js'
import { type QueryMessages, translateName } from './wording.js'

/** Leaves out an icon or a description that every row has, since it tells none apart. */
export function withoutRepeats(items: Item[]): Item[] {
  const repeats = (part: 'icon' | 'description'): boolean =>
    items.length > 1 && items.every((item) => item[part] === items[0]?.[part])
  const dropped = {
    ...(repeats('icon') && { icon: undefined }),
    ...(repeats('description') && { description: undefined }),
  }
  return items.map((item) => ({ ...item, ...dropped }))
}

/** Lets a search find the item by its value, which is what the person is writing. */
const withValue = (item: Item): Item => ({ ...item, keywords: `${item.keywords ?? ''}\n${item.value}` })

export const choiceRows = ({ choices }: ChoiceQualifier, messages: QueryMessages): Item[] =>
  withoutRepeats(
    choices.map(toChoice).map(({ label, ...choice }) => ({
      ...choice,
      label: label === undefined ? choice.value : translateName(label, messages),
    })),
  )

// Folding a thousand languages takes longer than searching them, so each list is prepared once for each wording.
const choiceSources = new WeakMap<object, WeakMap<QueryMessages, Source>>()

function sourceOfChoices(qualifier: ChoiceQualifier, messages: QueryMessages): Source {
  const byWording = choiceSources.get(qualifier.choices) ?? new WeakMap<QueryMessages, Source>()
  choiceSources.set(qualifier.choices, byWording)
  const source = byWording.get(messages) ?? listSource(choiceRows(qualifier, messages).map(withValue))
  byWording.set(messages, source)
  return source
}

export async function searchChoices(
  qualifier: ChoiceQualifier,
  typed: string,
  messages: QueryMessages,
): Promise<Item[]> {
  // People write an extension with its dot.
  const bare = fold(typed).replace(/^\.(?=.)/, '')
  const { items } = await sourceOfChoices(qualifier, messages).search({ query: bare, limit: Infinity })
  const exact = [fold(typed), bare].flatMap((text) => items.filter(({ value }) => fold(value) === text))
  // `mit` is the whole id of one licence, and `js` a whole alias of one language, though only a part of their names.
  const named = items.filter(
    ({ keywords = '' }) => bare.length > 1 && ` ${fold(keywords.split('\n')[0] ?? '')} `.includes(` ${bare} `),
  )
  // `typscript` is a typo away from one language's name, and from another's alias.
  const isMisspelt = !items.some(({ label, description, keywords }) =>
    fold(`${label} ${description ?? ''} ${keywords}`).includes(bare),
  )
  const meant = isMisspelt ? items.filter(({ label }) => startsWithTypo(fold(label), bare, 0)) : []
  return [...new Set([...exact, ...named, ...meant, ...items])]
}

export const meRow = (messages: QueryMessages): Item => ({ value: '@me', label: '@me', description: messages.me })

/** A source need not search values or forgive typos. Where it finds nothing, likely items are tried for both here. */
async function findItems(
  { source, showValue }: SourceQualifier,
  typed: string,
  options: SuggestOptions,
): Promise<Item[]> {
  if (!source) return []
  const { limit, signal, locale } = options
  const search = async (query: string): Promise<Item[]> =>
    (await source.search({ query, limit, signal, alphabetical: locale, showValue })).items
  const found = await search(typed)
  if (found.length > 0 || !typed) return found

  const likely = [...(await search(''))]
  const letters = [...typed]
  if (likely.length >= limit && letters.length > 2) {
    // One typo leaves whole either what stands before the middle letter or what stands after it.
    const middle = letters.length >> 1
    for (const half of [letters.slice(0, middle), letters.slice(middle + 1)])
      likely.push(...(await search(half.join(''))))
  }
  return searchList(
    likely.map((item) => withValue({ ...item, label: String(item.label) })),
    typed,
  )
}

export async function searchSource(
  qualifier: SourceQualifier,
  typed: string,
  options: SuggestOptions,
): Promise<Item[]> {
  const { source, me, showValue } = qualifier
  const [found, exact = []] = await Promise.all([
    findItems(qualifier, typed, options),
    // A source may search full names only, and a user name that is typed whole should still be found.
    showValue && typed ? source?.lookup([typed]) : undefined,
  ])
  const byValue = new Map([...exact, ...found].map((item) => [String(item.value), item]))
  const rows = [...byValue].flatMap(
    ([value, { label, description, icon, avatar, avatars, color, group, trailing, disabled }]) => {
      const names = showValue && label !== value ? { label: value, description: label } : { label, description }
      return disabled ? [] : [{ value, ...names, icon, avatar, avatars, color, group, trailing }]
    },
  )
  const own = me && ['@me', 'me'].some((name) => name.startsWith(fold(typed)))
  const items = withoutRepeats(rows)
  const icon = items.some((item) => item.avatar || item.icon) ? 'person' : undefined
  return own ? [{ ...meRow(options.messages), icon }, ...items] : items
}
