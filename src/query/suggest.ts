import type { Item } from '../sources/types.js'
import { fold } from '../text/fold.js'
import { startsWithTypo } from '../text/typos.js'
import { termAt } from './caret.js'
import type { DefinedQualifier } from './definition.js'
import { type Filter, grammarOf } from './filter.js'
import { choiceRows, meRow, searchChoices, searchSource, withoutRepeats } from './suggest-lists.js'
import { startingWith, suggestDates, suggestNumbers } from './suggest-scalars.js'
import { type QueryMessages, translateName } from './wording.js'

export interface Wording {
  messages: QueryMessages
  locale: string
}

export interface SuggestOptions extends Wording {
  limit: number
  signal?: AbortSignal
}

// Free text is typed here too, and a shorter word is one typo from some key.
const SHORTEST_KEY_TYPO = 4

/** The qualifiers that are offered, each with its key and `suffix` as the value. */
export function listQualifiers({ qualifiers }: Filter, suffix: string, messages: QueryMessages): Item[] {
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

function suggestScalars({ type }: DefinedQualifier, typed: string, { messages, locale }: Wording): Item[] {
  if (type === 'number') return suggestNumbers(typed, messages, locale)
  if (type === 'date') return suggestDates(typed, messages, locale)
  const answers = [
    { value: 'true', label: messages.yes },
    { value: 'false', label: messages.no },
  ]
  return startingWith(answers, typed)
}

/** What a qualifier suggests before anything is typed, apart from its source's items. */
export function fixedValues(qualifier: DefinedQualifier, wording: Wording): Item[] {
  if (qualifier.type === 'choice') return choiceRows(qualifier, wording.messages)
  if (qualifier.type === 'lookup' || qualifier.type === 'text') return qualifier.me ? [meRow(wording.messages)] : []
  return suggestScalars(qualifier, '', wording)
}

async function suggestValues(qualifier: DefinedQualifier, typed: string, options: SuggestOptions): Promise<Item[]> {
  if (qualifier.type === 'choice') return searchChoices(qualifier, typed, options.messages)
  if (qualifier.type === 'lookup' || qualifier.type === 'text') return searchSource(qualifier, typed, options)
  return suggestScalars(qualifier, typed, options)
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
