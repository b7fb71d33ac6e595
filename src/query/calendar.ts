import { WinnowError } from '../html/error.js'
import type { Comparison, DatePoint } from './tree.js'

// A calendar day is held as the instant of its midnight in UTC, so that days can be counted without a time zone.
export const DAY = 86_400_000

/** Month and day may run over, as in `Date.UTC`, which however reads a year below 100 as 19xx. */
export const dayOf = (year: number, month = 1, day = 1): number => new Date(0).setUTCFullYear(year, month - 1, day)

/** How far a zone's clocks are ahead of UTC at an instant, in milliseconds. */
export type Zone = (instant: number) => number

const zones = /* @__PURE__ */ new Map<string, Zone>()
const MOST_ZONES = 1000

export function findZone(timeZone: string): Zone {
  if (timeZone === 'UTC') return () => 0
  let zone = zones.get(timeZone)
  if (zone) return zone
  try {
    const { format } = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' })
    zone = (instant) => {
      const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(.)(\d+):(\d+)(?::(\d+))?/.exec(format(instant)) ?? []
      return (sign === '+' ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds))
    }
  } catch {
    throw new WinnowError('Query', `"${timeZone}" is not a time zone. Give an IANA name, such as "Europe/Oslo".`)
  }
  if (zones.size < MOST_ZONES) zones.set(timeZone, zone)
  return zone
}

export const dayAt = (instant: number, zone: Zone): number => Math.floor((instant + zone(instant)) / DAY) * DAY

/** The first instant of a day. Where clocks change around midnight, it may come twice or not at all. */
export function startOfDay(day: number, zone: Zone): number {
  const [early = day, late = day] = [day - zone(day - DAY), day - zone(day + DAY)].sort((a, b) => a - b)
  return dayAt(early, zone) >= day ? early : late
}

/** The days from `from` up to, but without, `to`. */
export type Days = [from: number, to: number]

function daysOfPoint(point: DatePoint, today: number): Days {
  if ('year' in point) {
    const { year, month, day } = point
    const from = dayOf(year, month, day)
    return [from, day ? from + DAY : month ? dayOf(year, month + 1) : dayOf(year + 1)]
  }
  const { offset, unit } = point
  let from = today + offset * (unit === 'w' ? 7 : 1) * DAY
  if (unit === 'm' || unit === 'y') {
    const date = new Date(today)
    const month = date.getUTCMonth() + 1 + offset * (unit === 'y' ? 12 : 1)
    // A month before 31 March is the last day of February.
    from = Math.min(dayOf(date.getUTCFullYear(), month, date.getUTCDate()), dayOf(date.getUTCFullYear(), month + 1, 0))
  }
  return [from, from + DAY]
}

/** Whether a date, standing alone, reaches to today. `@today-1d` does not: it is yesterday. */
export const reachesToday = (point: DatePoint): boolean =>
  'offset' in point && point.offset !== 0 && !(point.unit === 'd' && Math.abs(point.offset) === 1)

export function daysOf(comparison: Comparison<DatePoint>, today: number): Days {
  if (comparison.operator === '..') {
    const { from, to } = comparison
    return [from ? daysOfPoint(from, today)[0] : -Infinity, to ? daysOfPoint(to, today)[1] : Infinity]
  }
  const [from, to] = daysOfPoint(comparison.point, today)
  switch (comparison.operator) {
    case '>':
      return [to, Infinity]
    case '>=':
      return [from, Infinity]
    case '<':
      return [-Infinity, from]
    case '<=':
      return [-Infinity, to]
    default:
      return reachesToday(comparison.point) ? [Math.min(from, today), Math.max(to, today + DAY)] : [from, to]
  }
}
