import fc from 'fast-check'
import type { QueryContext } from 'winnow-ui/query'
import type { Issue } from '../sql/issues.js'

// Few pieces, so that queries and rows meet often. Each is awkward for folding, for a pattern or for the parser.
const PIECES = [
  ...['a', 'A', 'b', 'e', 'é', 'É', 'e\u0301', 's', 'ss', 'ß', 'ẞ', 'o', 'ø', 'Ø', 'ae', 'Æ', 'i', 'I', 'İ', 'ı'],
  ...['f', 'ﬁ', 'Ａ', '𝐚', 'σ', 'ς', 'Σ', 'и', 'й', 'Й', 'е', 'ё', 'か', 'が', '한', '😀', '1', '²', '½', '\u00ad'],
  ...['%', '_', '\\', '*', '?', '[', ']', '^', '-', '–', '.', '…', "'", '’', '"', '$', '{', ',', ':', '(', 'null'],
  ...[' ', ' ', '\u00a0', '\n', '\t'],
]
const phrase = (maxLength: number): fc.Arbitrary<string> =>
  fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength })

const name = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom('ada', 'ADA', 'Åda', 'grace', 'Größe', 'grosse', 'a,b', 'a b', '100%', '0') },
  // A value that folds to nothing is present in a row, and absent from its folded column.
  phrase(2).filter((text) => /[^\u00ad]/.test(text)),
)
const orEmpty = <Value>(value: fc.Arbitrary<Value>): fc.Arbitrary<Value | null> => fc.option(value, { freq: 4 })

const HOUR = 3_600_000
// Around the turn of a year, a month's end, and the days on which clocks change in New York and Oslo.
const instant = fc
  .tuple(
    fc.constantFrom('2026-01-01', '2026-03-01', '2026-03-08', '2026-03-10', '2026-03-29'),
    fc.integer({ min: -30, max: 30 }),
    fc.constantFrom(0, 0, -1, 1, HOUR / 2),
  )
  .map(([day, hours, extra]) => new Date(Date.parse(day) + hours * HOUR + extra).toISOString())

export const issues: fc.Arbitrary<Issue[]> = fc
  .array(
    fc.record({
      title: orEmpty(phrase(12)),
      state: orEmpty(fc.constantFrom('open', 'OPEN', 'closed', 'draft', 'other', '')),
      labels: fc.array(fc.oneof({ weight: 9, arbitrary: name }, fc.constant('')), { maxLength: 3 }),
      author: orEmpty(name),
      assignee: orEmpty(fc.oneof(name, fc.constant(''))),
      comments: orEmpty(fc.constantFrom(-1, 0, 1, 2, 10, 999, 1000, 1500, 2 ** 31 - 1)),
      created: orEmpty(instant),
      fork: orEmpty(fc.boolean()),
      location: orEmpty(phrase(6).filter((text) => /[^\u00ad]/.test(text))),
    }),
    { minLength: 8, maxLength: 16 },
  )
  .map((rows) => rows.map((row, id) => ({ id, ...row })))

export const context: fc.Arbitrary<QueryContext> = fc.record({
  me: fc.option(name),
  now: instant,
  timeZone: fc.constantFrom('UTC', 'Europe/Oslo', 'America/New_York', 'Asia/Kolkata', 'Pacific/Kiritimati'),
})

const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`
const typed = (text: fc.Arbitrary<string>): fc.Arbitrary<string> => fc.oneof(text, text.map(quoted))
const list = (value: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  fc.array(value, { minLength: 1, maxLength: 2 }).map((values) => values.join(','))
const joined = (...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> => fc.tuple(...parts).map((all) => all.join(''))

function compared(...points: string[]): fc.Arbitrary<string> {
  const end = fc.constantFrom('*', ...points)
  const operator = fc.constantFrom('', '', '>', '>=', '<', '<=')
  return fc.oneof(joined(operator, fc.constantFrom(...points)), joined(end, fc.constant('..'), end))
}

const DAYS = ['2026', '2025-12', '2026-02-28', '2026/3/8', '2026-03-29', '0001-01-01', '9999-12-31', '2026-02-30']
const RELATIVE_DAYS = ['@today', '@today-1d', '@today-1w', '@today-1m', '@today+1y', '@today-99999y']
const NUMBERS = ['0', '-1', '1.5', '10', '1k', '1,000', '1.5k', '2147483648', '9'.repeat(25), '0.0000001', 'many']

const term = fc.oneof(
  { weight: 4, arbitrary: typed(phrase(3)) },
  joined(fc.constantFrom('state:', 'STATUS:'), list(fc.constantFrom('open', 'Closed', 'draft', 'opne', ''))),
  {
    weight: 3,
    arbitrary: joined(
      fc.constantFrom('label:', 'author:', 'assignee:'),
      list(fc.oneof(typed(name), fc.constant('@me'))),
    ),
  },
  joined(fc.constant('location:'), list(typed(phrase(2)))),
  joined(fc.constant('comments:'), compared(...NUMBERS)),
  { weight: 2, arbitrary: joined(fc.constant('created:'), compared(...DAYS, ...RELATIVE_DAYS)) },
  joined(fc.constant('fork:'), list(fc.constantFrom('true', 'no', 'YES', 'maybe'))),
  joined(
    fc.constantFrom('has:', 'no:'),
    fc.constantFrom('label', 'assignee', 'comments', 'created', 'fork', 'location'),
  ),
)

const negation = fc.constantFrom('', '', '', '-', 'NOT ')
const joiner = fc.constantFrom(' ', ' AND ', ' OR ', ' OR ')

const { wellFormed } = fc.letrec<{ wellFormed: string }>((tie) => ({
  wellFormed: fc.oneof(
    { maxDepth: 5, depthSize: 'medium' },
    joined(negation, term),
    joined(negation, term, joiner, tie('wellFormed')),
    joined(negation, fc.constant('('), tie('wellFormed'), fc.constant(')'), joiner, tie('wellFormed')),
  ),
}))

const deep = fc
  .array(fc.tuple(joined(term, joiner, negation), joined(joiner, term)), { minLength: 4, maxLength: 32, size: 'max' })
  .map((levels) => levels.reduce((inner, [before, after]) => `${before}(${inner}${after})`, 'a'))

const SYNTAX = [
  '(',
  ')',
  '"',
  '“',
  '”',
  '-',
  ' ',
  ' ',
  ',',
  ':',
  '：',
  '\\',
  'OR',
  ' OR ',
  'NOT ',
  'label:',
  '..',
  '\0',
]
const jumbled = fc.string({ unit: fc.oneof(term, { weight: 2, arbitrary: fc.constantFrom(...SYNTAX, '\ud83d') }) })

/** Queries as people write them, deeply bracketed ones, and broken ones. */
export const query: fc.Arbitrary<string> = fc.oneof(
  { weight: 20, arbitrary: wellFormed },
  { weight: 9, arbitrary: jumbled },
  deep,
)

/** Any string at all, some of them past the limit on length. */
export const anyText: fc.Arbitrary<string> = fc.oneof(
  { weight: 10, arbitrary: query },
  { weight: 10, arbitrary: fc.string({ unit: 'binary', maxLength: 40 }) },
  { weight: 10, arbitrary: fc.string({ unit: fc.constantFrom(...SYNTAX, ...PIECES), maxLength: 40, size: 'max' }) },
  fc.tuple(jumbled, fc.nat(5000)).map(([text, length]) => ''.padEnd(length, text)),
)
