import type { Item, Source } from '../sources/types.js'

export type QualifierType = 'choice' | 'lookup' | 'text' | 'number' | 'date' | 'boolean'

/** Where a row keeps a value: a property's name, or a function of the row. */
export type Field<Row = never> = ([Row] extends [never] ? string : keyof Row & string) | ((row: Row) => unknown)

/** One value of a `choice` qualifier, with what its suggestion row shows. The label defaults to the value. */
export type Choice = Pick<Item, 'value'> & Partial<Pick<Item, 'label' | 'description' | 'keywords' | 'icon' | 'color'>>

/** What every kind of qualifier takes. */
export interface QualifierOptions<Row = never> {
  /** Where a row keeps the value. Defaults to the qualifier's key. */
  field?: Field<Row>
  /** The readable name. Defaults to the key, capitalised. */
  label?: string
  /** Shown beside the name in the list of qualifiers. */
  description?: string
  /** Shown before the name in the list of qualifiers. */
  icon?: Item['icon']
  /** Older keys, which work and are never suggested. */
  aliases?: readonly string[]
  /** The qualifier works and is never suggested. */
  deprecated?: boolean
}

/** One of a fixed list of values. Any other value is a problem. */
export interface ChoiceQualifier<Row = never> extends QualifierOptions<Row> {
  type: 'choice'
  choices: readonly (string | Choice)[]
}

/** Any value. A `lookup` matches the whole field, a `text` any part of it. */
export interface SourceQualifier<Row = never> extends QualifierOptions<Row> {
  type: 'lookup' | 'text'
  /** Where suggestions come from. */
  source?: Source
  /** Suggests `@me` first. It works whether or not it is suggested. */
  me?: boolean
  /** Suggestion rows lead with the item's value, such as a user name, and show its label after it. */
  showValue?: boolean
}

export interface ScalarQualifier<Row = never> extends QualifierOptions<Row> {
  type: 'number' | 'date' | 'boolean'
}

export type Qualifier<Row = never> = ChoiceQualifier<Row> | SourceQualifier<Row> | ScalarQualifier<Row>

/** An older key for another qualifier. It works and is never suggested. */
export interface QualifierAlias {
  aliasOf: string
}

export interface FilterDefinition<Row = never> {
  /** The fields that free text searches. */
  text?: readonly Field<Row>[]
  qualifiers?: Readonly<Record<string, Qualifier<Row> | QualifierAlias>>
}

/** A qualifier with its defaults filled in. */
export type DefinedQualifier = Qualifier & { key: string; field: Field; label: string }

type FieldOf<Key, Entry> = Entry extends QualifierAlias ? never : Entry extends { field: infer Name } ? Name : Key
type FieldsOf<Entries> = { [Key in keyof Entries]: FieldOf<Key, Entries[Key]> }[keyof Entries]

/** The property names that a definition reads from a row. */
export type FieldNames<Definition> = Extract<
  | (Definition extends { text: readonly (infer Name)[] } ? Name : never)
  | (Definition extends { qualifiers: infer Entries } ? FieldsOf<Entries> : never),
  string
>
