import { WinnowError } from '../html/error.js'
import { fold } from '../text/fold.js'
import { dayAt, daysOf, findZone, startOfDay } from './calendar.js'
import type { Query } from './query.js'
import type { Comparison, DatePoint, Meaning, QualifierNode, QueryNode } from './tree.js'

/** Who asks, and when. */
export interface QueryContext {
  /** The value that `@me` stands for. Without it, `@me` matches nothing. */
  me?: string | number | null
  /** The instant that `@today` is counted from. Defaults to the present. */
  now?: Date | number | string
  /** The IANA zone whose days a date means. Defaults to `UTC`. */
  timeZone?: string
}

/** One end of a span of time: an instant, and for fields that hold only a date, the day that starts then. */
export interface DateBound {
  instant: number
  /** As `2026-03-04`. */
  day: string
}

/**
 * A query with nothing left to interpret. `key` is a qualifier's own key. Each test of a field is false where the
 * field is empty, and true of a list if true of any member. A constant stands only at the root.
 */
export type Condition =
  | { type: 'constant'; value: boolean }
  | { type: 'and' | 'or'; children: Condition[] }
  | { type: 'not'; child: Condition }
  /** Any of the filter's text fields, folded, contains `text`. */
  | { type: 'text'; text: string }
  /** The folded field contains `text`. */
  | { type: 'contains'; key: string; text: string }
  /** The folded field is one of `values`. `spellings` has them unfolded: as the choice is defined, or as typed. */
  | { type: 'equals'; key: string; values: string[]; spellings: string[] }
  | { type: 'boolean'; key: string; value: boolean }
  | { type: 'number'; key: string; operator: '=' | '>' | '>=' | '<' | '<='; value: number }
  /** Both ends are included. */
  | { type: 'between'; key: string; min: number; max: number }
  /** `from <= field < to`. It has at least one of them, within the years 1 to 9999. */
  | { type: 'date'; key: string; from?: DateBound; to?: DateBound }
  /** The field is not null, an empty string or a list without a value. */
  | { type: 'present'; key: string }

const FIRST_DAY = -62_135_596_800_000
const LAST_DAY = 253_402_214_400_000
const constant = (value: boolean): Condition => ({ type: 'constant', value })

// A quoted value may hold what a database cannot store.
const UNSTORABLE = /[\0\p{Cs}]/gu
const storable = (text: string): string => text.replace(UNSTORABLE, '\ufffd')

function negate(child: Condition): Condition {
  if (child.type === 'constant') return constant(!child.value)
  return child.type === 'not' ? child.child : { type: 'not', child }
}

function combine(type: 'and' | 'or', conditions: Condition[]): Condition {
  const children: Condition[] = []
  for (const condition of conditions) {
    if (condition.type === type) children.push(...condition.children)
    else if (condition.type !== 'constant') children.push(condition)
    else if (condition.value === (type === 'or')) return condition
  }
  return children.length > 1 ? { type, children } : (children[0] ?? constant(type === 'and'))
}

function resolveNumber(key: string, comparison: Comparison<number>): Condition {
  if (comparison.operator !== '..')
    return { type: 'number', key, operator: comparison.operator, value: comparison.point }
  const { from, to } = comparison
  if (from !== undefined && to !== undefined) return { type: 'between', key, min: from, max: to }
  if (from !== undefined) return { type: 'number', key, operator: '>=', value: from }
  return to === undefined ? { type: 'present', key } : { type: 'number', key, operator: '<=', value: to }
}

/** The one place that gives dates, numbers and `@me` their meaning, for `toPredicate` and `toSql` alike. */
export function resolve({ tree, filter }: Query, { me, now, timeZone }: QueryContext = {}): Condition {
  const zone = findZone(timeZone ?? 'UTC')
  const instant = new Date(now ?? Date.now()).getTime()
  if (Number.isNaN(instant)) throw new WinnowError('Query', '`now` is not a date. Give a Date, or leave it out.')
  const bound = (day: number): DateBound => ({
    instant: startOfDay(day, zone),
    day: new Date(day).toISOString().slice(0, 10),
  })

  function resolveDate(key: string, comparison: Comparison<DatePoint>): Condition {
    const [from, to] = daysOf(comparison, dayAt(instant, zone))
    if (from >= to || from > LAST_DAY || to <= FIRST_DAY) return constant(false)
    if (from <= FIRST_DAY && to > LAST_DAY) return { type: 'present', key }
    return {
      type: 'date',
      key,
      from: from > FIRST_DAY ? bound(from) : undefined,
      to: to > LAST_DAY ? undefined : bound(to),
    }
  }

  function resolveMeaning(key: string, meaning: Meaning): Condition {
    switch (meaning.type) {
      case 'string':
        return { type: 'contains', key, text: fold(storable(meaning.value)) }
      case 'boolean':
        return { type: 'boolean', key, value: meaning.value }
      case 'number':
        return resolveNumber(key, meaning.comparison)
      case 'date':
        return resolveDate(key, meaning.comparison)
      case 'presence': {
        const present: Condition = { type: 'present', key: meaning.key }
        return meaning.present ? present : negate(present)
      }
      default:
        return constant(false)
    }
  }

  function resolveQualifier({ key, values }: QualifierNode): Condition {
    const isText = filter.qualifiers.get(key)?.type === 'text'
    const whole = new Set<string>()
    const others: Condition[] = []
    for (const { meaning } of values) {
      if (meaning.type === 'me' && String(me ?? '')) whole.add(storable(String(me)))
      else if (meaning.type === 'string' && !isText) whole.add(storable(meaning.value))
      else others.push(resolveMeaning(key, meaning))
    }
    const spellings = [...whole]
    if (whole.size > 0) others.push({ type: 'equals', key, values: [...new Set(spellings.map(fold))], spellings })
    return combine('or', others)
  }

  function resolveNode(node: QueryNode): Condition {
    if (node.type === 'qualifier') return resolveQualifier(node)
    if (node.type === 'not') return negate(resolveNode(node.child))
    if (node.type !== 'text') return combine(node.type, node.children.map(resolveNode))
    const text = fold(storable(node.text))
    if (!text) return constant(true)
    return filter.text.length > 0 ? { type: 'text', text } : constant(false)
  }

  return resolveNode(tree)
}
