import { type Expression, type SelectQueryBuilder, sql } from 'kysely'
import { isStorable } from './match-text.js'
import type { SqlCondition, SqlDialect } from './types.js'

const isInteger = (value: string): boolean =>
  /^-?\d{1,19}$/.test(value) && BigInt.asIntN(64, BigInt(value)) === BigInt(value)

const isUuid = (value: string): boolean => /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/.test(value)

/** The list travels as one parameter, so its length meets no limit. */
function inPostgres(column: Expression<unknown>, type: string, values: string[]): SqlCondition {
  const among = (list: string[], as: string): Expression<unknown> =>
    sql`any(cast(array(select jsonb_array_elements_text(cast(cast(${JSON.stringify(list)} as text) as jsonb))) as ${sql.raw(as)}[]))`
  if (/^(?:smallint|integer|bigint)$/.test(type)) return sql`${column} = ${among(values.filter(isInteger), 'bigint')}`
  if (type === 'uuid') return sql`${column} = ${among(values.filter(isUuid), 'uuid')}`
  return sql`cast(${column} as text) = ${among(values, 'text')}`
}

function inSqlite(column: Expression<unknown>, values: string[]): SqlCondition {
  // A column without a declared type does not convert text, so integers are offered in both forms.
  const list = [...values.map((value) => JSON.stringify(value)), ...values.filter(isInteger).map(BigInt)]
  return sql`${column} in (select value from json_each(${`[${list.join(',')}]`}))`
}

/** The rows whose `column` may be one of `values`. The values come from a form, so they can be any text at all. */
export async function lookUpRows<DB, Table extends keyof DB, Row>(
  query: SelectQueryBuilder<DB, Table, Row>,
  column: Expression<unknown>,
  values: readonly string[],
  dialect: SqlDialect,
): Promise<Row[]> {
  const wanted = [...new Set(values)].filter(isStorable)
  if (wanted.length === 0) return []
  if (dialect === 'sqlite') return (await query.where(inSqlite(column, wanted)).execute()) as Row[]

  // PostgreSQL fails on a value that is not of the column's type, and comparing as text would lose the index.
  const typed = query.select(sql<string>`cast(pg_typeof(${column}) as text)`.as('winnowtype')).limit(1)
  const [sample] = (await typed.execute()) as { winnowtype?: string }[]
  if (!sample?.winnowtype) return []
  return (await query.where(inPostgres(column, sample.winnowtype, wanted)).execute()) as Row[]
}
