import { type Expression, sql } from 'kysely'
import { DAY } from '../query/calendar.js'
import type { DateBound } from '../query/resolve.js'
import { all } from './logic.js'
import type { SqlCondition, SqlDialect, SqlMapping } from './types.js'

const YEAR_1 = Date.parse('0001-01-01T00:00:00Z')
const YEAR_10000 = Date.parse('+010000-01-01T00:00:00Z')

/** Outside these years, PostgreSQL does not read ISO text, and it does not sort as text either. */
const toIso = (instant: number): string => new Date(Math.max(YEAR_1, Math.min(instant, YEAR_10000 - 1))).toISOString()

interface Span {
  from?: DateBound
  to?: DateBound
}

function within(column: Expression<unknown>, { from, to }: Span, write: (bound: DateBound) => unknown): SqlCondition {
  return all([
    ...(from ? [sql<boolean>`${column} >= ${write(from)}`] : []),
    ...(to ? [sql<boolean>`${column} < ${write(to)}`] : []),
  ])
}

/**
 * SQLite has no type for dates, and its own `2026-03-04 10:00:00` sorts before `2026-03-04T00:00:00Z`. So the index
 * gets a range of whole days that is wide enough for any offset, and the rows in it are then read as times.
 */
function withinText(column: Expression<unknown>, span: Span): SqlCondition {
  const { from, to } = span
  const wide = {
    from: from && { ...from, day: toIso(from.instant - DAY).slice(0, 10) },
    to: to && { ...to, day: `${toIso(to.instant + DAY).slice(0, 10)}~` },
  }
  const asDay = within(column, span, ({ day }) => day)
  const asTime = within(sql`unixepoch(${column})`, span, ({ instant }) => instant / 1000)
  return all([within(column, wide, ({ day }) => day), sql`iif(length(${column}) = 10, ${asDay}, ${asTime})`])
}

/** Compares the bare column with the ends of the span, so that an index on it is used. */
export function withinDates(
  column: Expression<unknown>,
  span: Span,
  stored: SqlMapping['dates'],
  dialect: SqlDialect,
): SqlCondition {
  if (stored === 'days') return within(column, span, ({ day }) => day)
  if (stored)
    return within(column, span, ({ instant }) => sql`cast(${instant / (stored === 'seconds' ? 1000 : 1)} as bigint)`)
  return dialect === 'sqlite' ? withinText(column, span) : within(column, span, ({ instant }) => toIso(instant))
}
