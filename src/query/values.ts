import { fold } from '../text/fold.js'
import type { Rule } from './grammar.js'
import type { Comparison, DatePoint, Meaning, ProblemCode } from './tree.js'

const NUMBER = /^([-+]?(?:\d{1,3}(?:,\d{3})+|\d*)(?:\.\d+)?)([km]?)$/
const DATE = /^(\d{4})(?:[-/](\d\d?)(?:[-/](\d\d?))?)?$/
const RELATIVE_DATE = /^@today(?:([-+]\d{1,5})([dwmy]))?$/
const YEAR_LAST = /^\d\d?[-/.]\d\d?[-/.]\d{2,4}$/

function readNumber(text: string): number | ProblemCode {
  const [, digits = '', suffix] = NUMBER.exec(text) ?? []
  // An exponent is exact where multiplying is not: 1.005 * 1000 is 1004.9999999999999.
  const value = Number(`${digits.replaceAll(',', '')}e${suffix ? (suffix === 'k' ? 3 : 6) : 0}`)
  return Number.isFinite(value) ? value : /\d,\d/.test(text) ? 'numberList' : 'notANumber'
}

function readDate(text: string): DatePoint | ProblemCode {
  const relative = RELATIVE_DATE.exec(text)
  if (relative) return { offset: Number(relative[1] ?? 0), unit: (relative[2] ?? 'd') as 'd' }
  const [, year, month, day] = DATE.exec(text)?.map((part) => (part ? Number(part) : undefined)) ?? []
  if (year === undefined) return YEAR_LAST.test(text) ? 'ambiguousDate' : 'notADate'
  // The calendar repeats every 400 years, and Date.UTC would read a year below 100 as 19xx.
  const landsIn = new Date(Date.UTC(year + 400, (month ?? 1) - 1, day ?? 1)).getUTCMonth() + 1
  return year && landsIn === (month ?? 1) ? { year, month, day } : 'noSuchDate'
}

/** Orders the ends of a range. A relative date has no place before today is known. */
function position(point: number | DatePoint | undefined, missingPart: number): number {
  if (typeof point !== 'object') return point ?? Number.NaN
  return 'year' in point
    ? point.year * 1e4 + (point.month ?? missingPart) * 100 + (point.day ?? missingPart)
    : Number.NaN
}

function readComparison<Point extends number | DatePoint>(
  text: string,
  read: (text: string) => Point | ProblemCode,
): Comparison<Point> | ProblemCode {
  const ends = text.split('..')
  if (ends.length === 2) {
    const [from, to] = ends.map((end) => (end === '*' ? undefined : read(end)))
    if (typeof from === 'string') return from
    if (typeof to === 'string') return to
    return position(from, 0) > position(to, 99) ? 'backwardRange' : { operator: '..', from, to }
  }
  const operator = /^[<>]?=?/.exec(text)?.[0] ?? ''
  const point = read(text.slice(operator.length))
  return typeof point === 'string' ? point : { operator: (operator || '=') as '=', point }
}

const invalid = (code: ProblemCode): Meaning => ({ type: 'invalid', code })

/** What a qualifier's value means, or nothing if it has yet to be typed. */
export function readValue({ type, choices }: Rule, text: string): Meaning | undefined {
  const folded = fold(text).trim()
  if (!folded) return
  if (type === 'number' || type === 'date') {
    if (/^[<>]?=?$/.test(folded)) return
    const comparison = readComparison<number | DatePoint>(folded, type === 'number' ? readNumber : readDate)
    return typeof comparison === 'string' ? invalid(comparison) : ({ type, comparison } as Meaning)
  }
  if (type === 'boolean') {
    const index = ['true', 'yes', 'false', 'no'].indexOf(folded)
    return index < 0 ? invalid('notABoolean') : { type, value: index < 2 }
  }
  if (!choices) return folded === '@me' ? { type: 'me' } : { type: 'string', value: text }
  const value = choices.get(fold(text))
  if (type === 'choice') return value ? { type: 'string', value } : invalid('notAChoice')
  return value ? { type: 'presence', key: value, present: type === 'has' } : invalid('notAQualifier')
}
