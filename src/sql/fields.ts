import { WinnowError } from '../html/error.js'
import type { Filter } from '../query/filter.js'
import { toMapping } from './logic.js'
import { isCases } from './match-field.js'
import type { SqlField, SqlMapping } from './types.js'

/** Where each qualifier, by its key, and each text field is kept. */
export interface Fields {
  qualifiers: Map<string, SqlField>
  text: [name: string, field: SqlField][]
}

const refuse = (message: string): never => {
  throw new WinnowError('toSql', message)
}

function check(name: string, field: SqlField): SqlField {
  if (typeof field === 'function' || isCases(field)) return field
  const { column, from, on } = toMapping<SqlMapping>(field)
  if (!column) refuse(`"${name}" has no \`column\`. Name the column that holds its values.`)
  if (Boolean(from) !== Object.keys(on ?? {}).length > 0) {
    refuse(`"${name}" needs both \`from\` and \`on\`: the other tables, and the columns that tie them to the row.`)
  }
  return field
}

/** Finds every field, whatever the query uses, so that a gap shows at the first request and not at a rare one. */
export function findFields(
  filter: Filter,
  given: Readonly<Record<string, SqlField>>,
  text?: readonly SqlField[],
): Fields {
  const find = (name: string): SqlField | undefined => (Object.hasOwn(given, name) ? given[name] : undefined)
  const definitions = [...filter.qualifiers.values()]
  const fieldNames = new Set<unknown>([...filter.text, ...definitions.map(({ field }) => field)])

  const qualifiers = new Map<string, SqlField>()
  for (const { key, field } of definitions) {
    const name = typeof field === 'string' ? field : undefined
    // A key stands for its qualifier's field, unless it is the name of another field.
    const byKey = name && fieldNames.has(key) ? undefined : find(key)
    const found = byKey ?? (name && (find(name) ?? name))
    qualifiers.set(key, check(key, found || refuse(`"${key}" reads rows with a function. Map it in \`fields\`.`)))
  }

  const named = (field: unknown): [string, SqlField] =>
    typeof field === 'string'
      ? [field, check(field, find(field) ?? field)]
      : refuse('a text field of the filter is a function. List the columns to search in `text`.')
  return { qualifiers, text: text?.map((field) => ['text', check('text', field)]) ?? filter.text.map(named) }
}
