import { WinnowError } from '../html/error.js'
import { fold } from '../text/fold.js'
import type { Choice, DefinedQualifier, Field, FieldNames, FilterDefinition, Qualifier } from './definition.js'
import { createGrammar, type Grammar, type GrammarEntry } from './grammar.js'
import { Query } from './query.js'
import type { WordingOptions } from './wording.js'

/** One description of what can be searched. `Fields` names the properties that a row needs. */
export interface Filter<Fields extends string = string> {
  /** The fields that free text searches. */
  readonly text: readonly (Fields | Exclude<Field, string>)[]
  /** The qualifiers by key, in the order given. An alias is listed in its qualifier's `aliases`. */
  readonly qualifiers: ReadonlyMap<string, DefinedQualifier>
  /** Reads a query. It never throws: what is wrong is in the result's `problems`. */
  parse(text: string | null | undefined, wording?: WordingOptions): Query<Fields>
}

const TYPES = ['choice', 'lookup', 'text', 'number', 'date', 'boolean']
const VALID_KEY = /^[\p{L}\p{N}_@#$][\p{L}\p{M}\p{N}_./-]*$/u

const refuse = (message: string): never => {
  throw new WinnowError('defineFilter', message)
}

export const toChoice = (choice: string | Choice): Choice => (typeof choice === 'string' ? { value: choice } : choice)

function define(key: string, qualifier: Qualifier, aliases: string[]): DefinedQualifier {
  if (!TYPES.includes(qualifier.type)) refuse(`"${key}" has no known type. Give it one of ${TYPES.join(', ')}.`)
  if (qualifier.type === 'choice' && !Array.isArray(qualifier.choices)) {
    refuse(`"${key}" is a choice without \`choices\`. List its values, or make it a lookup.`)
  }
  const words = key.replace(/[-_]+/g, ' ').replace(/(?<=\p{Ll})\p{Lu}/gu, (letter) => ` ${letter.toLowerCase()}`)
  const label = qualifier.label ?? words.charAt(0).toUpperCase() + words.slice(1)
  return { ...qualifier, key, field: qualifier.field ?? key, label, aliases }
}

function defineAll(entries: NonNullable<FilterDefinition['qualifiers']>): Map<string, DefinedQualifier> {
  const taken = new Set<string>()
  const claim = (key: string): string => {
    if (!VALID_KEY.test(key)) refuse(`"${key}" cannot be typed as a key. Use letters, digits, "-", "_" and ".".`)
    if (taken.has(fold(key))) refuse(`two keys read as "${fold(key)}", since case and accents are ignored. Rename one.`)
    taken.add(fold(key))
    return key
  }
  Object.keys(entries).forEach(claim)

  const aliases = new Map<string, string[]>()
  const qualifiers = new Map<string, DefinedQualifier>()
  for (const [key, entry] of Object.entries(entries)) {
    if ('aliasOf' in entry) continue
    // A predefined alias, such as `type`, gives way to an app's own qualifier of that name.
    const own = (entry.aliases ?? []).filter((alias) => !taken.has(fold(alias))).map(claim)
    aliases.set(key, own)
    qualifiers.set(key, define(key, entry, own))
  }
  for (const [key, entry] of Object.entries(entries)) {
    if (!('aliasOf' in entry)) continue
    const list = aliases.get(entry.aliasOf)
    if (list) list.push(key)
    else refuse(`"${key}" is an alias of "${entry.aliasOf}", which is not a qualifier. Name one that has a type.`)
  }
  return qualifiers
}

export function toGrammarEntry(qualifier: DefinedQualifier): GrammarEntry {
  const keys: GrammarEntry[0] = [qualifier.key, ...(qualifier.aliases ?? [])]
  if (qualifier.type !== 'choice') return [keys, qualifier.type]
  return [keys, qualifier.type, qualifier.choices.map((choice) => toChoice(choice).value)]
}

const grammars = /* @__PURE__ */ new WeakMap<Filter, Grammar>()

export function grammarOf(filter: Filter): Grammar {
  let grammar = grammars.get(filter)
  if (!grammar) {
    grammar = createGrammar([...filter.qualifiers.values()].map(toGrammarEntry))
    grammars.set(filter, grammar)
  }
  return grammar
}

/**
 * Describes what can be searched, once, for highlighting, suggestions, in-memory matching and SQL. Give the row's
 * type, as in `defineFilter<Issue>(…)`, to have each `field` checked here; otherwise `toPredicate` checks them.
 *
 * @example
 * const filter = defineFilter({ text: ['title'], qualifiers: { state: { type: 'choice', choices: ['open', 'closed'] } } })
 * filter.parse('state:open login').problems // []
 */
export function defineFilter<Row = never, const Definition extends FilterDefinition<Row> = FilterDefinition<Row>>(
  definition: Definition,
): Filter<[Row] extends [never] ? FieldNames<Definition> : string>
export function defineFilter({ text = [], qualifiers: entries = {} }: FilterDefinition): Filter {
  if (!Array.isArray(text)) refuse("`text` is not a list. Name the fields that free text searches, as in ['title'].")
  const qualifiers = defineAll(entries)
  const filter: Filter = {
    text,
    qualifiers,
    parse: (source, wording = {}) => new Query(filter, grammarOf(filter), String(source ?? ''), wording),
  }
  return filter
}
