import { sql } from 'kysely'
import { WinnowError } from '../html/error.js'
import type { Query } from '../query/query.js'
import { type Condition, type QueryContext, resolve } from '../query/resolve.js'
import { type Fields, findFields } from './fields.js'
import { type Formula, group, toCondition } from './formula.js'
import { ALWAYS, any, NEVER, not, toMapping } from './logic.js'
import { isCases, type Match, matchField } from './match-field.js'
import { anyContains } from './match-text.js'
import type { SqlCondition, SqlDialect, SqlField, SqlMapping } from './types.js'

export interface ToSqlOptions extends QueryContext {
  dialect: SqlDialect
  /** Where fields are kept, by the field's name or its qualifier's key. The default is a column of the field's name. */
  fields?: Readonly<Record<string, SqlField>>
  /** What free text searches. @default the filter's text fields */
  text?: readonly SqlField[]
}

// PostgreSQL plans each `exists` as a join, in time that soars with their number. The rest run as plain subqueries.
const MOST_JOINS = 4

function matchText({ text: fields }: Fields, text: string, dialect: SqlDialect): Match {
  const own: SqlMapping[] = []
  const others: SqlCondition[] = []
  for (const [key, field] of fields) {
    const mapping = typeof field === 'function' || isCases(field) ? undefined : toMapping<SqlMapping>(field)
    if (mapping && !mapping.from) own.push(mapping)
    else others.push(matchField(field, { type: 'contains', key, text }, dialect).condition)
  }
  return { condition: any(own.length > 0 ? [anyContains(own, text, dialect), ...others] : others) }
}

function translate(root: Condition, fields: Fields, dialect: SqlDialect): Formula {
  let joins = 0

  function toMatch(term: Exclude<Condition, { type: 'and' | 'or' | 'not' }>): Match {
    if (term.type === 'constant') return { condition: term.value ? ALWAYS : NEVER }
    if (term.type === 'text') return matchText(fields, term.text, dialect)
    return matchField(fields.qualifiers.get(term.key) ?? term.key, term, dialect)
  }

  function toFormula(node: Condition, negated: boolean): Formula {
    if (node.type === 'not') return toFormula(node.child, !negated)
    if ('children' in node) {
      const distinct = new Map(
        node.children.map((child) => ['children' in child ? child : JSON.stringify(child), child]),
      )
      const children = [...distinct.values()].map((child) => toFormula(child, negated))
      return group((node.type === 'and') === negated ? 'or' : 'and', children)
    }
    const { condition, isSubquery } = toMatch(node)
    if (isSubquery && joins++ < MOST_JOINS) return { condition: negated ? sql`(not ${condition})` : condition }
    if (negated) return { condition: not(condition) }
    return { condition: isSubquery ? sql`${condition} is true` : condition }
  }

  return toFormula(root, false)
}

/**
 * Turns a query into a parameterised condition for Kysely's `where`. It selects the rows that `toPredicate` would.
 *
 * @example
 * const where = toSql(filter.parse('label:bug -author:@me'), {
 *   dialect: 'sqlite',
 *   me: 'ada',
 *   fields: { labels: { column: 'labels.name', from: 'labels', on: { 'labels.issue_id': 'issues.id' } } },
 * })
 * await db.selectFrom('issues').selectAll().where(where).execute()
 */
export function toSql(query: Query, options: ToSqlOptions): SqlCondition {
  if (!query?.tree) throw new WinnowError('toSql', 'the first argument is not a query. Pass filter.parse(text).')
  const dialect = options?.dialect
  if (dialect !== 'sqlite' && dialect !== 'postgres') {
    throw new WinnowError('toSql', "`dialect` is missing or unknown. Give 'sqlite' or 'postgres'.")
  }
  const fields = findFields(query.filter, options.fields ?? {}, options.text)
  return sql`(${toCondition(translate(resolve(query, options), fields, dialect), dialect)})`
}
