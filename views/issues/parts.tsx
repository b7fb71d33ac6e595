import type { JSX } from 'hono/jsx/jsx-runtime'
import { Avatar, Label } from 'winnow-ui'
import { defineFilter, type Query } from 'winnow-ui/query'
import { avatarUrl } from '../../fragments/issues.js'
import { DEFAULT_QUERY } from '../../fragments/issues-filter.js'
import type { PageRequest } from '../../server/issues/find.js'
import type { IssueLabel } from '../../server/issues/schema.js'

const numbers = new Intl.NumberFormat('en')
const days = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeZone: 'UTC' })
const relative = new Intl.RelativeTimeFormat('en')
const MINUTE = 60_000
const UNITS = [
  ['day', 24 * 60 * MINUTE],
  ['hour', 60 * MINUTE],
  ['minute', MINUTE],
] as const
const LONGEST_RELATIVE = 30 * 24 * 60 * MINUTE

export const figure = (count: number): string => numbers.format(count)

export const plural = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? '' : 's'}`

export function listUrl(query: Query | string, { after, before }: PageRequest = {}): string {
  const params = new URLSearchParams({ q: typeof query === 'string' ? query : query.text })
  if (after) params.set('after', after.join('_'))
  if (before) params.set('before', before.join('_'))
  return `/issues?${params}`
}

const lookup = { type: 'lookup' } as const
const linkFilter = defineFilter({ qualifiers: { label: lookup, assignee: lookup, milestone: lookup } })

/** The open issues with this value, quoted as it needs. */
export const urlOfOpen = (key: 'label' | 'assignee' | 'milestone', value: string): string =>
  listUrl(`${DEFAULT_QUERY} ${linkFilter.parse('').add(key, value).text}`)

function inWords(at: number): string {
  const age = Date.now() - at
  if (age > LONGEST_RELATIVE) return `on ${days.format(at)}`
  const unit = UNITS.find(([, length]) => age >= length)
  return unit ? relative.format(-Math.floor(age / unit[1]), unit[0]) : 'just now'
}

export function When({ at }: { at: number }): JSX.Element {
  const date = new Date(at)
  return (
    <time datetime={date.toISOString()} title={date.toUTCString()}>
      {inWords(at)}
    </time>
  )
}

/** For beside the person's name. */
export const Face = ({ login, size }: { login: string; size?: 20 | 24 }): JSX.Element => (
  <Avatar name={login} src={avatarUrl(login)} size={size} decorative />
)

export const LabelLink = ({ label, href }: { label: IssueLabel; href: string }): JSX.Element => (
  <Label color={label.color} href={href} title={label.description || undefined}>
    {label.name}
  </Label>
)
