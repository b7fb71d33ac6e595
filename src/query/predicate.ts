import { fold } from '../text/fold.js'
import { containsMaker } from './contains.js'
import type { Field } from './definition.js'
import type { Filter } from './filter.js'
import type { Query } from './query.js'
import { type Condition, type QueryContext, resolve } from './resolve.js'

/** Tests a row. It does not compile for a row that lacks one of the filter's fields. */
export type Predicate<Fields extends string = string> = <Row extends object>(
  row: Row & Record<string extends Fields ? never : Exclude<Fields, keyof Row>, unknown>,
) => boolean

type Row = Record<string, unknown>
type Test<Subject> = (subject: Subject) => boolean

const MOST_REMEMBERED = 2048
const WITHOUT_ZONE = /^\d{4}-\d\d-\d\d[T ][\d:.]+$/

/** Applies a test of one value to a row's field, which may be empty or a list. */
function onField(field: Field, test: Test<unknown>): Test<Row> {
  const testValue: Test<unknown> = (value) => {
    if (value === null || value === undefined || value === '') return false
    if (typeof value !== 'object') return test(value)
    if (!Array.isArray(value)) return value instanceof Set ? testValue([...value]) : test(value)
    for (let index = 0; index < value.length; index++) if (testValue(value[index])) return true
    return false
  }
  return typeof field === 'string' ? (row) => testValue(row[field]) : (row) => testValue(field(row as never))
}

/** States, labels and names repeat from row to row, so each is folded once. */
function isOneOf(values: string[]): Test<unknown> {
  const wanted = new Set(values)
  const verdicts = new Map<unknown, boolean>()
  return (value) => {
    let verdict = verdicts.get(value)
    if (verdict !== undefined) return verdict
    verdict = wanted.has(fold(String(value)))
    if (verdicts.size < MOST_REMEMBERED) verdicts.set(value, verdict)
    return verdict
  }
}

function isWithin({ from, to }: Extract<Condition, { type: 'date' }>): Test<unknown> {
  const start = from?.instant ?? -Infinity
  const end = to?.instant ?? Infinity
  return (value) => {
    // A bare date is that day wherever the reader is. A time without a zone is UTC, as SQLite writes it.
    if (typeof value === 'string' && value.length === 10) return (!from || value >= from.day) && (!to || value < to.day)
    const instant =
      typeof value === 'string'
        ? Date.parse(!value.endsWith('Z') && WITHOUT_ZONE.test(value) ? `${value}Z` : value)
        : Number(value)
    return instant >= start && instant < end
  }
}

function compares({ operator, value: limit }: Extract<Condition, { type: 'number' }>): Test<unknown> {
  if (operator === '>') return (value) => Number(value) > limit
  if (operator === '>=') return (value) => Number(value) >= limit
  if (operator === '<') return (value) => Number(value) < limit
  if (operator === '<=') return (value) => Number(value) <= limit
  return (value) => Number(value) === limit
}

function anyOf(tests: Test<Row>[]): Test<Row> {
  if (tests.length === 1 && tests[0]) return tests[0]
  return (row) => {
    for (const test of tests) if (test(row)) return true
    return false
  }
}

function allOf(tests: Test<Row>[]): Test<Row> {
  return (row) => {
    for (const test of tests) if (!test(row)) return false
    return true
  }
}

/** Roughly how long a condition takes on a row. The cheap ones run first, and often settle the matter. */
function cost(condition: Condition): number {
  if ('children' in condition) return condition.children.reduce((sum, child) => sum + cost(child), 0)
  if (condition.type === 'not') return cost(condition.child)
  if ('text' in condition || condition.type === 'date') return 8
  return condition.type === 'equals' ? 2 : 1
}

function compile(root: Condition, filter: Filter): Test<Row> {
  const makers = new Map<Field, ReturnType<typeof containsMaker>>()

  function contains(field: Field, text: string): Test<Row> {
    const maker = makers.get(field) ?? containsMaker()
    makers.set(field, maker)
    const test = maker(text)
    return onField(field, (value) => test(typeof value === 'string' ? value : String(value)))
  }

  function toTest(condition: Condition): Test<Row> {
    if ('children' in condition) {
      const tests = condition.children.toSorted((a, b) => cost(a) - cost(b)).map(toTest)
      return condition.type === 'and' ? allOf(tests) : anyOf(tests)
    }
    if (condition.type === 'constant') return () => condition.value
    if (condition.type === 'text') return anyOf(filter.text.map((field) => contains(field, condition.text)))
    if (condition.type === 'not') {
      const test = toTest(condition.child)
      return (row) => !test(row)
    }
    const field = filter.qualifiers.get(condition.key)?.field ?? condition.key
    switch (condition.type) {
      case 'contains':
        return contains(field, condition.text)
      case 'equals':
        return onField(field, isOneOf(condition.values))
      case 'boolean':
        return onField(field, (value) => Boolean(value) === condition.value)
      case 'number':
        return onField(field, compares(condition))
      case 'between':
        return onField(field, (value) => Number(value) >= condition.min && Number(value) <= condition.max)
      case 'date':
        return onField(field, isWithin(condition))
      case 'present':
        return onField(field, () => true)
    }
  }

  return toTest(root)
}

/**
 * Turns a query into a test for rows in memory.
 *
 * @example
 * issues.filter(toPredicate(filter.parse('author:@me created:@today-1w'), { me: 'ada', timeZone: 'Europe/Oslo' }))
 */
export function toPredicate<Fields extends string>(query: Query<Fields>, context?: QueryContext): Predicate<Fields> {
  return compile(resolve(query, context), query.filter) as Predicate<Fields>
}
