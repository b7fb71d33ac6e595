import { type Expression, sql } from 'kysely'
import { CursorError } from '../sources/cursor-error.js'
import { all } from './logic.js'
import type { SqlCondition, SqlDialect } from './types.js'

export interface SortKey {
  column: Expression<unknown>
  direction: 'asc' | 'desc'
}

/** A key as exact text. Drivers round large integers and microseconds, and a rounded key skips or repeats rows. */
export const keyAsText = ({ column }: SortKey, dialect: SqlDialect): Expression<string | null> =>
  dialect === 'sqlite' ? sql`nullif(quote(${column}), 'NULL')` : sql`cast(${column} as text)`

function textAsKey(text: string, dialect: SqlDialect): Expression<unknown> {
  // PostgreSQL reads a parameter as the type of the column beside it.
  if (dialect === 'postgres') return sql.val(text)
  if (text.startsWith("'")) return sql.val(text.slice(1, -1).replaceAll("''", "'"))
  if (text.startsWith("X'")) return sql`unhex(${text.slice(2, -1)})`
  // The sum drops the cast's affinity, which would change how an untyped column compares.
  if (/^-?\d+$/.test(text)) return sql`(cast(${text} as integer) + 0)`
  if (Number.isNaN(Number(text))) throw new CursorError()
  return sql.val(Number(text))
}

/**
 * The rows after `values`, as conditions to run in turn. Each is one range of an index on the keys, so a page deep
 * in a long tie costs what the first page does. NULLs stand where the database sorts them.
 */
export function rangesAfter(keys: SortKey[], values: (string | null)[], dialect: SqlDialect): SqlCondition[] {
  const ranges: SqlCondition[] = []
  const tied: SqlCondition[] = []
  keys.forEach(({ column, direction }, index) => {
    const text = values[index] ?? null
    const nullsLast = (dialect === 'postgres') === (direction === 'asc')
    const later: SqlCondition[] = []
    let same: SqlCondition = sql`${column} is null`
    if (text === null) {
      if (!nullsLast) later.push(sql`${column} is not null`)
    } else {
      const value = textAsKey(text, dialect)
      later.push(direction === 'asc' ? sql`${column} > ${value}` : sql`${column} < ${value}`)
      // The last key identifies the row, so it is never NULL.
      if (nullsLast && index < keys.length - 1) later.push(same)
      same = sql`${column} = ${value}`
    }
    ranges.unshift(...later.map((condition) => all([...tied, condition])))
    tied.push(same)
  })
  return ranges
}
