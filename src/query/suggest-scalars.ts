import type { Item } from '../sources/types.js'
import { fold } from '../text/fold.js'
import { format } from '../text/format.js'
import { sayDate, sayNumber } from './describe.js'
import { readValue } from './values.js'
import type { QueryMessages } from './wording.js'

/** The rows whose value, or a word of whose label, starts with what is typed. */
export function startingWith(items: Item[], typed: string): Item[] {
  const start = fold(typed)
  return items.filter(({ value, label }) => fold(value).startsWith(start) || ` ${fold(label)}`.includes(` ${start}`))
}

/** Splits `>=10` or `10..20` into its operator and ends. A range may be half typed. */
function split(typed: string): { operator: string; first: string; second: string } {
  const [, operator = '', rest = ''] = /^([<>]?=?)(.*)$/s.exec(fold(typed).trim()) ?? []
  const [first = '', second] = rest.split(/\.\.|\.$/)
  return { operator: second === undefined ? operator.replace(/^=/, '') : '..', first, second: second ?? '' }
}

function numberOf(text: string): number | undefined {
  const meaning = readValue({ key: '', type: 'number' }, text)
  return meaning?.type === 'number' && meaning.comparison.operator === '=' ? meaning.comparison.point : undefined
}

/** Comparisons with the number typed, or with 10 before there is one. */
export function suggestNumbers(typed: string, messages: QueryMessages, locale: string): Item[] {
  const { operator, first, second } = split(typed)
  const value = numberOf(first || '10')
  if (value === undefined || Math.abs(value) >= 1e15) return []
  const written = (first || '10').replaceAll(',', '')
  const number = sayNumber(value, locale)
  const tenfold = value > 0 ? Number((value * 10).toPrecision(15)) : value + 10
  const upper = second ? numberOf(second) : tenfold
  const compare = (sign: string, message: string): Item => ({
    value: sign + written,
    label: format(message, { number }),
  })
  const between: Item[] = []
  if (upper !== undefined && upper >= value) {
    const label = format(messages.between, { from: number, to: sayNumber(upper, locale) })
    between.push({ value: `${written}..${second.replaceAll(',', '') || upper}`, label })
  }
  const [more, less] = [compare('>', messages.moreThan), compare('<', messages.lessThan)]
  if (operator === '..') return between
  if (!operator)
    return [more, less, ...between, first ? compare('', '{number}') : { value: '100', label: sayNumber(100, locale) }]
  const all = [more, compare('>=', messages.atLeast), less, compare('<=', messages.atMost)]
  return all.filter(({ value }) => value.startsWith(operator))
}

/** Recent days by name, or on, before and after the date typed. */
export function suggestDates(typed: string, messages: QueryMessages, locale: string): Item[] {
  const { operator, first } = split(typed)
  if (operator === '..') return []
  const written = first.replace(/[-/]0?$/, '')
  const meaning = readValue({ key: '', type: 'date' }, written)
  const point = meaning?.type === 'date' && meaning.comparison.operator === '=' && meaning.comparison.point
  const templates = { '<': messages.before, '<=': messages.onOrBefore, '>': messages.after, '>=': messages.onOrAfter }

  if (point && 'year' in point) {
    const date = sayDate(point, locale)
    return Object.entries({ '': point.day ? messages.on : messages.during, ...templates })
      .filter(([sign]) => (operator ? sign.startsWith(operator) : sign.length < 2))
      .map(([sign, message]) => ({ value: sign + written, label: format(message, { date }) }))
  }

  const named = [0, 1, 7, 30].map((count): Item => {
    const value = count ? `@today-${count}d` : '@today'
    if (operator) {
      const date = sayDate({ offset: -count, unit: 'd' }, locale)
      return { value, label: format(templates[operator as '<'], { date }) }
    }
    return { value, label: [messages.today, messages.yesterday][count] ?? format(messages.lastDays, { count }, locale) }
  })
  return startingWith(named, first).map((item) => ({ ...item, value: operator + item.value }))
}
