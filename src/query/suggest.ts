import { listSource } from '../sources/list-source.js'
import type { Item, Source } from '../sources/types.js'
import { fold } from '../text/fold.js'
import { startsWithTypo } from '../text/typos.js'
import { termAt } from './caret.js'
import type { ChoiceQualifier, DefinedQualifier, SourceQualifier } from './definition.js'
import { type Filter, grammarOf, toChoice } from './filter.js'
import { startingWith, suggestDates, suggestNumbers } from './suggest-scalars.js'
import { type QueryMessages, translateName } from './wording.js'

export interface SuggestOptions {
  messages: QueryMessages
  locale: string
  limit: number
  signal?: AbortSignal
}

// Free text is typed here too, and a shorter word is one typo from some key.
const SHORTEST_KEY_TYPO = 4

/** Leaves out an icon or a description that every row has, since it tells none apart. */
function withoutRepeats(items: Item[]): Item[] {
  const repeats = (part: 'icon' | 'description'): boolean =>
    items.length > 1 && items.every((item) => item[part] === items[0]?.[part])
  const dropped = {
    ...(repeats('icon') && { icon: undefined }),
    ...(repeats('description') && { description: undefined }),
  }
  return items.map((item) => ({ ...item, ...dropped }))
}

function listQualifiers({ qualifiers }: Filter, suffix: string, messages: QueryMessages): Item[] {
  return withoutRepeats(
    [...qualifiers.values()]
      .filter(({ deprecated }) => !deprecated)
      .map(({ key, label, icon, description }) => ({
        value: key + suffix,
        label: translateName(label, messages),
        icon,
        description,
      })),
  )
}

function narrowQualifiers(items: Item[], typed: string): Item[] {
  const found = startingWith(items, typed)
  if (found.length > 0 || typed.length < SHORTEST_KEY_TYPO || /[:：]/.test(typed)) return found
  return items.filter(({ value, label }) => [value, label].some((name) => startsWithTypo(fold(name), fold(typed), 0)))
}

function suggestKeys(filter: Filter, typed: string, messages: QueryMessages): Item[] {
  const items = listQualifiers(filter, ':', messages)
  if (!typed || items.length === 0) return items
  const icon = items.some((item) => item.icon)
  const presence: Item[] = [
    { value: 'has:', label: messages.has, icon: icon ? 'check-circle' : undefined },
    { value: 'no:', label: messages.lacks, icon: icon ? 'circle-slash' : undefined },
  ]
  const builtIn = presence.filter(({ value }) => {
    const key = value.slice(0, -1)
    return grammarOf(filter).get(key)?.type === key && key.startsWith(fold(typed))
  })
  return [...narrowQualifiers(items, typed), ...builtIn]
}

// Folding a thousand languages takes longer than searching them, so each list is prepared once for each wording.
const choiceSources = new WeakMap<object, WeakMap<QueryMessages, Source>>()

function sourceOfChoices({ choices }: ChoiceQualifier, messages: QueryMessages): Source {
  const byWording = choiceSources.get(choices) ?? new WeakMap<QueryMessages, Source>()
  choiceSources.set(choices, byWording)
  let source = byWording.get(messages)
  if (!source) {
    const items = choices.map(toChoice).map(({ label, keywords = '', ...choice }) => ({
      ...choice,
      label: label === undefined ? choice.value : translateName(label, messages),
      keywords: `${keywords}\n${choice.value}`,
    }))
    source = listSource(withoutRepeats(items))
    byWording.set(messages, source)
  }
  return source
}

async function searchChoices(qualifier: ChoiceQualifier, typed: string, options: SuggestOptions): Promise<Item[]> {
  const { items } = await sourceOfChoices(qualifier, options.messages).search({ query: typed, limit: Infinity })
  // `mit` is the whole id of one licence, and `js` a whole alias of one language, though only a part of their names.
  const word = ` ${fold(typed)} `
  const named = new Set(
    items.filter(({ keywords }) => typed && ` ${fold(keywords?.split('\n')[0] ?? '')} `.includes(word)),
  )
  const exact = items.filter(({ value }) => fold(value) === fold(typed))
  return [...new Set([...exact, ...(typed.length > 1 ? named : []), ...items])]
}

async function searchSource(qualifier: SourceQualifier, typed: string, options: SuggestOptions): Promise<Item[]> {
  const { source, me, showValue } = qualifier
  const { messages, locale, limit, signal } = options
  const [found, exact = []] = await Promise.all([
    source?.search({ query: typed, limit, signal, alphabetical: locale }),
    // A source may search full names only, and a user name that is typed whole should still be found.
    showValue && typed ? source?.lookup([typed]) : undefined,
  ])
  const byValue = new Map([...exact, ...(found?.items ?? [])].map((item) => [String(item.value), item]))
  const rows = [...byValue].flatMap(
    ([value, { label, description, icon, avatar, color, group, trailing, disabled }]) => {
      const names = showValue && label !== value ? { label: value, description: label } : { label, description }
      return disabled ? [] : [{ value, ...names, icon, avatar, color, group, trailing }]
    },
  )
  const own = me && ['@me', 'me'].some((name) => name.startsWith(fold(typed)))
  const items = withoutRepeats(rows)
  const icon = items.some((item) => item.avatar || item.icon) ? 'person' : undefined
  return own ? [{ value: '@me', label: '@me', description: messages.me, icon }, ...items] : items
}

async function suggestValues(qualifier: DefinedQualifier, typed: string, options: SuggestOptions): Promise<Item[]> {
  const { messages, locale } = options
  switch (qualifier.type) {
    case 'number':
      return suggestNumbers(typed, messages, locale)
    case 'date':
      return suggestDates(typed, messages, locale)
    case 'boolean':
      return [
        ...startingWith([{ value: 'true', label: messages.yes }], typed),
        ...startingWith([{ value: 'false', label: messages.no }], typed),
      ]
    case 'choice':
      return searchChoices(qualifier, typed, options)
    default:
      return searchSource(qualifier, typed, options)
  }
}

/** What could stand at the end of `text`: qualifiers, whose values end in a colon, or one qualifier's values. */
export async function suggest(filter: Filter, text: string, options: SuggestOptions): Promise<Item[]> {
  const term = termAt(text, text.length, grammarOf(filter))
  if (!term) return []
  const { rule, typed, earlier } = term
  if (!rule) return suggestKeys(filter, typed, options.messages)
  const qualifier = filter.qualifiers.get(rule.key)
  const items = qualifier
    ? await suggestValues(qualifier, typed.trim(), options)
    : narrowQualifiers(listQualifiers(filter, '', options.messages), typed)
  const listed = new Set(earlier.map((piece) => fold(piece.text)))
  return items.filter(({ value }) => !listed.has(fold(value))).slice(0, options.limit)
}
