import { type Expression, isExpression, sql } from 'kysely'
import type { SqlColumn, SqlCondition, SqlText } from './types.js'

export const ALWAYS: SqlCondition = sql`(1 = 1)`
export const NEVER: SqlCondition = sql`(1 = 0)`

// SQLite nests a chain of n terms n deep, and stops at 1,000. In groups, the depth is the logarithm.
const LONGEST_CHAIN = 16

function chain(conditions: readonly SqlCondition[], operator: 'and' | 'or', ifEmpty: SqlCondition): SqlCondition {
  if (conditions.length <= 1) return conditions[0] ?? ifEmpty
  if (conditions.length <= LONGEST_CHAIN) return sql`(${sql.join(conditions, sql.raw(` ${operator} `))})`
  const groups: SqlCondition[] = []
  for (let at = 0; at < conditions.length; at += LONGEST_CHAIN) {
    groups.push(chain(conditions.slice(at, at + LONGEST_CHAIN), operator, ifEmpty))
  }
  return chain(groups, operator, ifEmpty)
}

export const all = (conditions: readonly SqlCondition[]): SqlCondition => chain(conditions, 'and', ALWAYS)

export const any = (conditions: readonly SqlCondition[]): SqlCondition => chain(conditions, 'or', NEVER)

/** Unlike SQL's `not`, this keeps the rows for which the condition is NULL. */
export const not = (condition: SqlCondition): SqlCondition => sql`(${condition}) is not true`

export const toExpression = (column: SqlColumn): Expression<unknown> =>
  typeof column === 'string' ? sql.ref(column) : sql`(${column})`

/** Expands a bare column into the long form of its mapping. */
export const toMapping = <Mapping extends SqlText>(given: SqlColumn | Mapping): Mapping =>
  (typeof given === 'string' || isExpression(given) ? { column: given } : given) as Mapping
