import type { Expression, SqlBool } from 'kysely'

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
