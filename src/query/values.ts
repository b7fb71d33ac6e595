import { fold } from '../text/fold.js'
import type { Rule } from './grammar.js'
import type { Comparison, DatePoint, Meaning, ProblemCode } from './tree.js'

const NUMBER = /^([-+]?(?:\d{1,3}(?:,\d{3})+|\d*)(?:\.\d+)?)([km]?)$/
const DATE = /^(\d{4})(?:[-/](\d\d?)(?:[-/](\d\d?))?)?$/
const RELATIVE_DATE = /^@today(?:([-+]\d{1,5})([dwmy]))?$/
const YEAR_LAST = /^\d\d?[-/.]\d\d?[-/.]\d{2,4}$/

function readNumber(text: string): number | ProblemCode {
  if (/^\d{1,15}$/.test(text)) return Number(text)
  const [, digits = '', suffix] = NUMBER.exec(text) ?? []
  // An exponent is exact where multiplying is not: 1.005 * 1000 is 1004.9999999999999.
  const value = Number(`${digits.replaceAll(',', '')}e${suffix ? (suffix === 'k' ? 3 : 6) : 0}`)
  return Number.isFinite(value) ? value : /\d,\d/.test(text) ? 'numberList' : 'notANumber'
}

function readDate(text: string): DatePoint | ProblemCode {
  const relative = RELATIVE_DATE.exec(text)
  if (relative) return { offset: Number(relative[1] ?? 0), unit: (relative[2] ?? 'd') as 'd' }
  const parts = DATE.exec(text)
  if (!parts) return YEAR_LAST.test(text) ? 'ambiguousDate' : 'notADate'
  const year = Number(parts[1])
  const month = Number(parts[2] ?? 1)
  const day = Number(parts[3] ?? 1)
  // The calendar repeats every 400 years, and Date.UTC would read a year below 100 as 19xx.
  const inMonth = day < 29 || Date.UTC(year + 400, month - 1, day) < Date.UTC(year + 400, month)
  if (!(year && month && day && month < 13 && inMonth)) return 'noSuchDate'
  return { year, month: parts[2] ? month : undefined, day: parts[3] ? day : undefined }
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
  const dots = text.lastIndexOf('..')
  if (dots >= 0) {
    const readEnd = (end: string): Point | ProblemCode | undefined => (end === '*' ? undefined : read(end))
    const from = readEnd(text.slice(0, dots))
    const to = readEnd(text.slice(dots + 2))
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
