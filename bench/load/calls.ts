import type { Call } from './client.js'

export type Calls = (count: number) => Call

export const cycle = <Value>(values: Value[], count: number): Value => values[count % values.length] as Value

/** Takes each kind of call in turn. */
export const mix =
  (...kinds: Calls[]): Calls =>
  (count) =>
    cycle(kinds, count)(Math.floor(count / kinds.length))

/** Searches that must be answered 200 with `content`. */
const reads =
  (path: string, queries: string[], content: string): Calls =>
  (count) => ({
    path: `${path}?${new URLSearchParams({ q: cycle(queries, count) })}`,
    accepts: ({ status, body }) => status === 200 && body.includes(content),
  })

const ROW = 'class="wn-item"'

export const bare = reads('/', [''], 'Hello')

export const fragments = mix(
  reads('/cities/search', ['', 's', 'sa', 'san', 'san j', 'berl', 'ing', 'new york', 'tromsø'], ROW),
  reads('/issues/people', ['', 'a', 'jos', 'zoe'], ROW),
)

export const suggestions = mix(
  reads('/issues/suggest', ['', 'la', 'label:', 'label:bu', 'author:a', 'created:'], 'wn-item'),
  reads('/cities/suggest', ['co', 'country:', 'country:nor'], 'wn-item'),
)

export const pages = mix(
  reads('/issues', ['state:open', 'label:bug crashes', 'assignee:@me', 'sort:comments-desc'], 'data-issue='),
  reads('/cities', ['', 'country:BR population:>1m', 'is:capital san'], '</html>'),
  (count) => ({
    path: `/issues/${100 + (count % 1000)}`,
    accepts: ({ status, body }) => status === 200 && body.includes(`#${100 + (count % 1000)}`),
  }),
)

const refused = (status: number, path: string, form?: string): Call => ({
  path,
  form,
  mayBeCutOff: status === 413 || status === 431,
  accepts: (answer) => answer.status === status,
})

const repeat = (count: number, make: (index: number) => string, separator: string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator)

/** One step past each limit that the manual states. */
export const PAST_LIMITS: Call[] = [
  refused(400, `/cities/search?q=${'a'.repeat(1001)}`),
  refused(400, '/cities/search?limit=1001'),
  refused(400, '/cities/search?cursor=damaged'),
  refused(400, `/issues?q=${'a'.repeat(4097)}`),
  refused(400, `/issues?q=${'('.repeat(33)}a`),
  refused(400, `/issues?q=${repeat(33, (index) => `w${index}`, '+')}`),
  refused(400, '/issues?after=damaged'),
  refused(400, `/issues/suggest?q=${'a'.repeat(4097)}`),
  refused(431, `/issues?q=${'a'.repeat(128 * 1024)}`),
  refused(422, '/issues/new', `title=${'a'.repeat(257)}`),
  refused(422, '/issues/2/comments', `comment=${'a'.repeat(65_537)}`),
  refused(422, '/issues/labels', `label=${'a'.repeat(51)}`),
  refused(422, '/issues', `labels=bug&${repeat(101, (index) => `issue=${index + 1}`, '&')}`),
  refused(
    422,
    '/cities',
    repeat(10_001, (index) => `cities=${index}`, '&'),
  ),
  refused(413, '/issues/new', `title=a&body=${'a'.repeat(1024 * 1024)}`),
]

export const pastLimits: Calls = (count) => cycle(PAST_LIMITS, count)

/** The same calls from a client that hangs up within 50 ms. */
export const abandoned =
  (calls: Calls): Calls =>
  (count) => ({ ...calls(count), abortAfter: count % 50 })
