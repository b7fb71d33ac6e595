import { sql } from 'kysely'
import { all, any } from './logic.js'
import type { SqlCondition, SqlDialect } from './types.js'

interface Group {
  operator: 'and' | 'or'
  children: Formula[]
  height: number
  /** How many brackets stay open at once when it is written as a chain of bits. */
  brackets: number
}

/** Conditions joined by AND and OR. Negation is inside the conditions, so NULL is as good as false throughout. */
export type Formula = { condition: SqlCondition } | Group

// Before 3.46, SQLite's parser holds 100 symbols, and each open bracket takes up to three. Taller groups go flat.
const TALLEST_BRACKETED = 3

const isTall = (formula: Formula): formula is Group => 'height' in formula && formula.height > TALLEST_BRACKETED

export function group(operator: 'and' | 'or', parts: Formula[]): Formula {
  const children = parts.flatMap((part) => ('operator' in part && part.operator === operator ? part.children : part))
  const height = 1 + Math.max(0, ...children.map((child) => ('height' in child ? child.height : 0)))
  const [most = 0, second = -1] = children
    .filter(isTall)
    .map(({ brackets }) => brackets)
    .sort((a, b) => b - a)
  return { operator, children, height, brackets: Math.max(most, second + 1) }
}

function withBrackets(formula: Formula): SqlCondition {
  if ('condition' in formula) return formula.condition
  return (formula.operator === 'and' ? all : any)(formula.children.map(withBrackets))
}

/** `&` and `|` bind equally and from the left, so the deepest child, written first, needs no brackets. */
function asBits({ operator, children }: Group): SqlCondition {
  const [deepest, ...others] = children.filter(isTall).sort((a, b) => b.brackets - a.brackets)
  const short = children.filter((child) => !isTall(child)).map(withBrackets)
  const operands = [
    ...(deepest ? [asBits(deepest)] : []),
    ...others.map((child) => sql`(${asBits(child)})`),
    ...(short.length > 0 ? [sql`(${(operator === 'and' ? all : any)(short)} is true)`] : []),
  ]
  return sql`${sql.join(operands, sql.raw(operator === 'and' ? ' & ' : ' | '))}`
}

/** Writes a formula within the database's limits on depth. Its top level stays plain, for the planner's indexes. */
export function toCondition(formula: Formula, dialect: SqlDialect): SqlCondition {
  if (dialect === 'postgres' || !isTall(formula)) return withBrackets(formula)
  const children = formula.children.map((child) => (isTall(child) ? asBits(child) : withBrackets(child)))
  return (formula.operator === 'and' ? all : any)(children)
}
