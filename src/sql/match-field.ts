import { type Expression, sql } from 'kysely'
import { fold } from '../text/fold.js'
import { all, any, NEVER, toExpression, toMapping } from './logic.js'
import { withinDates } from './match-date.js'
import { contains, equalsAny } from './match-text.js'
import type { SqlCases, SqlCondition, SqlDialect, SqlField, SqlMapping, SqlTest } from './types.js'

/** A condition on a row. `isSubquery` marks an `exists`, which is never NULL and which a planner may make a join. */
export interface Match {
  condition: SqlCondition
  isSubquery?: boolean
}

/** PostgreSQL would read 1.5 or 3000000000 as the column's integer, and fail. A `bigint` still uses its index. */
function toNumber(value: number, column: Expression<unknown>, dialect: SqlDialect): Expression<unknown> {
  if (dialect === 'sqlite') return sql.val(value)
  if (Number.isSafeInteger(value)) return sql`cast(${value} as bigint)`
  const exact = sql`cast(${String(value)} as numeric)`
  // A `real` holds 0.1 only roughly. `coalesce` rounds the number as the column does, and is planned as a constant.
  return Math.abs(value) > 1e-30 && Math.abs(value) < 1e30 ? sql`coalesce(${exact}, ${column})` : exact
}

function matchColumn(mapping: SqlMapping, test: SqlTest, dialect: SqlDialect): SqlCondition {
  const column = toExpression(mapping.column)
  switch (test.type) {
    case 'contains':
      return contains(mapping, test.text, dialect)
    case 'equals':
      return equalsAny(mapping, test.values, dialect)
    case 'boolean':
      if (dialect === 'sqlite') return sql`${column} = ${Number(test.value)}`
      return sql`cast(${column} as boolean) = ${sql.lit(test.value)}`
    case 'number':
      return sql`${column} ${sql.raw(test.operator)} ${toNumber(test.value, column, dialect)}`
    case 'between':
      return sql`${column} between ${toNumber(test.min, column, dialect)} and ${toNumber(test.max, column, dialect)}`
    case 'date':
      return withinDates(column, test, mapping.dates, dialect)
    case 'present':
      return sql`cast(${column} as text) <> ''`
  }
}

function matchCases({ cases }: SqlCases, test: SqlTest): SqlCondition {
  const holds = (value: string): boolean =>
    test.type === 'present' ||
    (test.type === 'equals' && test.values.includes(value)) ||
    (test.type === 'contains' && value.includes(test.text)) ||
    (test.type === 'boolean' && value === String(test.value))
  const conditions = Object.entries(cases).filter(([value]) => holds(fold(value)))
  return conditions.length > 0 ? any(conditions.map(([, condition]) => sql`(${condition})`)) : NEVER
}

/** `issue_labels` or `issue_labels as link`. */
function toTable(name: string): Expression<unknown> {
  const [table = name, alias] = name.split(' as ')
  return alias ? sql`${sql.table(table.trim())} as ${sql.id(alias.trim())}` : sql.table(table)
}

export const isCases = (field: SqlField): field is SqlCases => typeof field === 'object' && 'cases' in field

/** Applies one test to wherever a field is kept. */
export function matchField(field: SqlField, test: SqlTest, dialect: SqlDialect): Match {
  if (typeof field === 'function') return { condition: sql`(${field(test)})` }
  if (isCases(field)) return { condition: matchCases(field, test) }
  const mapping = toMapping<SqlMapping>(field)
  const condition = matchColumn(mapping, test, dialect)
  if (!mapping.from) return { condition }

  const tables = sql.join([mapping.from].flat().map(toTable))
  const ties = Object.entries(mapping.on ?? {}).map(([a, b]) => sql<boolean>`${sql.ref(a)} = ${sql.ref(b)}`)
  return { condition: sql`exists (select 1 from ${tables} where ${all([condition, ...ties])})`, isSubquery: true }
}
