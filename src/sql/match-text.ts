import { type Expression, sql } from 'kysely'
import { foldInSql } from './fold-in-sql.js'
import { all, any, NEVER, toExpression } from './logic.js'
import type { SqlCondition, SqlDialect, SqlText } from './types.js'

const TRIGRAM = 3

/** PostgreSQL refuses NUL, and drivers turn half a surrogate pair into another character. No row holds either. */
export const isStorable = (text: string): boolean => !/[\0\p{Cs}]/u.test(text)

const escapeLike = (text: string): string => text.replace(/[\\%_]/g, '\\$&')

function foldedText({ column, folded }: SqlText, needle: string, dialect: SqlDialect): Expression<unknown> {
  if (!folded) return foldInSql(toExpression(column), needle, dialect)
  // A text column keeps its index under the cast. An enum or a number would fail on a value not of its type.
  return dialect === 'postgres' ? sql`cast(${toExpression(column)} as text)` : toExpression(column)
}

/** Whether the text is one of `values`. Here and below, what is looked for is folded already. */
export function equalsAny(text: SqlText, values: readonly string[], dialect: SqlDialect): SqlCondition {
  const wanted = [...new Set(values)].filter(isStorable)
  if (wanted.length === 0) return NEVER
  // PostgreSQL folds a row once for the whole list. SQLite rules out rows for each value before it folds them.
  const lists = text.folded || dialect === 'postgres' ? [wanted] : wanted.map((value) => [value])
  return any(lists.map((list) => sql`${foldedText(text, list.join(''), dialect)} in (${sql.join(list)})`))
}

export function startsWith(text: SqlText, needle: string, dialect: SqlDialect): SqlCondition {
  if (!isStorable(needle)) return NEVER
  const folded = foldedText(text, needle, dialect)
  return dialect === 'sqlite' ? sql`instr(${folded}, ${needle}) = 1` : sql`${folded} like ${`${escapeLike(needle)}%`}`
}

export function contains(text: SqlText, needle: string, dialect: SqlDialect): SqlCondition {
  if (!isStorable(needle)) return NEVER
  const folded = foldedText(text, needle, dialect)
  if (dialect === 'postgres') {
    // pg_trgm serves LIKE. For a pattern without a trigram it reads its whole index, which is slower than a scan.
    if (!/[\p{L}\p{N}]{3}/u.test(needle)) return sql`strpos(${folded}, ${needle}) > 0`
    return sql`${folded} like ${`%${escapeLike(needle)}%`}`
  }
  // SQLite's LIKE has no index to gain, and limits the length of a pattern.
  const scan = sql<boolean>`instr(${folded}, ${needle}) > 0`
  if (!text.fts5 || [...needle].length < TRIGRAM) return scan
  const table = sql.table(text.fts5.table)
  const phrase = `"${needle.replaceAll('"', '""')}"`
  // The scan checks what the index found, because the FTS5 table may cover other columns too.
  return all([sql`${sql.ref(text.fts5.rowid)} in (select rowid from ${table}(${phrase}))`, scan])
}

/** Whether any of the columns holds `needle`. Those that need folding are folded as one, which saves parameters. */
export function anyContains(texts: readonly SqlText[], needle: string, dialect: SqlDialect): SqlCondition {
  const plain = texts.filter(({ folded, fts5 }) => !folded && !fts5)
  if (plain.length < 2) return any(texts.map((text) => contains(text, needle, dialect)))
  // Box-drawing characters fold to themselves, and one that the needle lacks keeps it from spanning two columns.
  let code = 0x2500
  while (needle.includes(String.fromCodePoint(code))) code++
  const parts = plain.map(({ column }) => sql`coalesce(cast(${toExpression(column)} as text), '')`)
  const joined = { column: sql.join(parts, sql` || ${sql.lit(String.fromCodePoint(code))} || `) }
  return any([joined, ...texts.filter((text) => !plain.includes(text))].map((text) => contains(text, needle, dialect)))
}
