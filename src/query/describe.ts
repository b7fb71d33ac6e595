import { format } from '../text/format.js'
import { dayOf, reachesToday } from './calendar.js'
import type { Filter } from './filter.js'
import type { Comparison, DatePoint, QualifierNode, QueryNode, QueryValue } from './tree.js'
import { messagesOf, translateName, type WordingOptions } from './wording.js'

const UNITS = { d: 'day', w: 'week', m: 'month', y: 'year' } as const

/** A date as people say it: `March 4, 2026`, `March 2026`, `yesterday`, `2 weeks ago`. */
export function sayDate(point: DatePoint, locale: string): string {
  if ('offset' in point) {
    // "Last week" would be a span, and this is one day.
    const numeric = point.unit === 'd' || !point.offset ? 'auto' : 'always'
    return new Intl.RelativeTimeFormat(locale, { numeric }).format(
      point.offset,
      point.offset ? UNITS[point.unit] : 'day',
    )
  }
  return new Date(dayOf(point.year, point.month, point.day)).toLocaleDateString(locale, {
    timeZone: 'UTC',
    calendar: 'gregory',
    year: 'numeric',
    month: point.month ? 'long' : undefined,
    day: point.day ? 'numeric' : undefined,
  })
}

export const sayNumber = (value: number, locale: string): string =>
  value.toLocaleString(locale, { maximumFractionDigits: 20 })

/** A query's tree in plain words. */
export function describe(tree: QueryNode, { qualifiers }: Filter, wording: WordingOptions): string {
  const { locale = 'en' } = wording
  const messages = messagesOf(wording)
  const nameOf = (key: string): string => translateName(qualifiers.get(key)?.label ?? key, messages)
  const join = (type: 'and' | 'or', parts: string[]): string =>
    parts.reduce((left, right) => format(type === 'and' ? messages.describeAnd : messages.describeOr, { left, right }))

  function sayComparison<Point>(comparison: Comparison<Point>, say: (point: Point) => string, isDate: boolean): string {
    const templates = isDate
      ? {
          '>': messages.describeAfter,
          '>=': messages.describeFrom,
          '<': messages.describeBefore,
          '<=': messages.describeThrough,
        }
      : {
          '>': messages.describeMore,
          '>=': messages.describeAtLeast,
          '<': messages.describeLess,
          '<=': messages.describeAtMost,
        }
    if (comparison.operator === '=') return say(comparison.point)
    if (comparison.operator !== '..') return format(templates[comparison.operator], { value: say(comparison.point) })
    const [from, to] = [comparison.from, comparison.to].map((end) => (end === undefined ? '' : say(end)))
    if (from && to) return format(messages.describeBetween, { from, to })
    return from || to ? format(templates[from ? '>=' : '<='], { value: from || to || '' }) : messages.describeAnything
  }

  function sayValue({ meaning, text }: QueryValue, quoted: boolean): string {
    if (meaning.type === 'me') return messages.describeMe
    if (meaning.type === 'boolean') return meaning.value ? messages.describeTrue : messages.describeFalse
    if (meaning.type === 'number') return sayComparison(meaning.comparison, (point) => sayNumber(point, locale), false)
    if (meaning.type === 'string') {
      return quoted || /\s/.test(meaning.value)
        ? format(messages.describeQuoted, { value: meaning.value })
        : meaning.value
    }
    if (meaning.type !== 'date') return format(messages.describeInvalid, { value: text })
    let { comparison } = meaning
    if (comparison.operator === '=' && 'offset' in comparison.point && reachesToday(comparison.point)) {
      const [from, to] = [comparison.point, { offset: 0, unit: 'd' as const }].sort((a, b) => a.offset - b.offset)
      comparison = { operator: '..', from, to }
    }
    return sayComparison(comparison, (point) => sayDate(point, locale), true)
  }

  /** One clause, or for `has:a,b` and `no:a,b` one for each value. */
  function sayQualifier({ key, values }: QualifierNode, negated: boolean): string[] {
    const type = qualifiers.get(key)?.type
    if (!type) {
      return values.map((value) => {
        const { meaning } = value
        if (meaning.type !== 'presence') return sayValue(value, false)
        const template = meaning.present !== negated ? messages.describePresent : messages.describeAbsent
        return format(template, { name: nameOf(meaning.key) })
      })
    }
    let templates = [messages.describeIs, messages.describeIsNot]
    if (type === 'text') templates = [messages.describeContains, messages.describeNotContains]
    else if (key === 'is') templates = [messages.describeKind, messages.describeNotKind]
    const value = join(
      'or',
      values.map((each) => sayValue(each, type === 'text')),
    )
    return [format(templates[Number(negated)] ?? '', { name: nameOf(key), value })]
  }

  function say(node: QueryNode, negated: boolean, within?: 'and' | 'or'): string {
    if (node.type === 'not') return say(node.child, !negated, within)
    if (node.type === 'text')
      return format(negated ? messages.describeNotText : messages.describeText, { text: node.text })
    const group = (type: 'and' | 'or', parts: string[]): string =>
      within && within !== type && parts.length > 1 ? `(${join(type, parts)})` : join(type, parts)
    if (node.type === 'qualifier') return group(negated ? 'and' : 'or', sayQualifier(node, negated))
    if (node.children.length === 0) return node.type === 'and' ? messages.describeEverything : messages.describeNothing
    const parts = node.children.map((child) => say(child, false, node.type))
    return negated ? format(messages.describeNot, { condition: join(node.type, parts) }) : group(node.type, parts)
  }

  return say(tree, false)
}
