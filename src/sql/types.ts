import type { Expression, SqlBool } from 'kysely'
import type { Condition } from '../query/resolve.js'

export type SqlDialect = 'sqlite' | 'postgres'

/** A column's name, such as `issues.title`, or any Kysely expression. */
export type SqlColumn = string | Expression<unknown>

/** Something to pass to `where`. */
export type SqlCondition = Expression<SqlBool>

/** A column of text, and what makes searching it fast. */
export interface SqlText {
  column: SqlColumn
  /** The column holds `fold(text)`, so it is compared as it is and an index can serve it. @default false */
  folded?: boolean
  /** An FTS5 trigram table over the folded text, and the column that its rowid stands for. PostgreSQL ignores it. */
  fts5?: { table: string; rowid: string }
}

/** Where a field is kept: in a column of the row's own table, or with `from` and `on`, of other tables. */
export interface SqlMapping extends SqlText {
  /** The tables that hold the field's values. A row matches if any of its values does. */
  from?: string | readonly string[]
  /** The pairs of columns that tie those tables to the row and to each other. */
  on?: Readonly<Record<string, string>>
  /** For dates that are stored as Unix time, or in a PostgreSQL `date` column. */
  dates?: 'seconds' | 'milliseconds' | 'days'
}

/** A condition for each value of a qualifier such as `is:`, whose values are kept in no one column. */
export interface SqlCases {
  cases: Readonly<Record<string, SqlCondition>>
}

/** What one term asks of a qualifier. Text is folded, and negation is applied afterwards. */
export type SqlTest = Extract<Condition, { key: string }>

export type SqlField = SqlColumn | SqlMapping | SqlCases | ((test: SqlTest) => SqlCondition)
