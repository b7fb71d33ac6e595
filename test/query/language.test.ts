import { Temporal } from 'temporal-polyfill'
import { expect, test } from 'vitest'
import { defineFilter, qualifiers, toPredicate } from 'winnow-ui/query'
import { filter, select } from './support.js'

const ALL = [1, 2, 3, 4, 5, 6, 7, 8, 9]

test.each([
  ['state：open\u3000comments：１２', [1]],
  ['label:„good first issue“\tstáte:open\n', [2, 7]],
  ['label:grosse', [9]],
  ['location:lodz,izmir,giessen', [5, 6, 7]],
  ['C:\\temp', [9]],
  ['"C:\\temp paths"', [9]],
  ['.*', []],
  ['login) AND AND page OR', [1, 2]],
  ['OR login () NOT', [1, 2]],
  ['-(state:open OR state:closed)', [4]],
  ['NOT(state:open)NOT NOT -fork:true', [4, 6]],
  ['NOT label: login', [1, 2]],
  ['login OR label:', [1, 2]],
  ['label:"" comments:> ""', ALL],
  ['label:bug,', [1, 3, 7]],
  ['state:draft,opne', [4]],
  ['-comments:>10', [2, 3, 7, 8]],
  ['no:fork', [7]],
  ['-has:status', []],
  ['comments:1.5k..*', [9]],
  ['comments:0.000012m', [1]],
  ['created:2025,2026/1', [6, 9]],
  ['created:<=2026-02', [5, 6, 7, 9]],
  ['created:@today-1m..@today-1w', [4, 5, 7, 8]],
  ['created:@today-7d', [1, 2, 3, 4]],
  ['created:0001..9999', ALL],
  ['created:>@today-99999y', ALL],
])('%j selects %j', (text, ids) => {
  expect(select(text)).toEqual(ids)
})

test('@me matches nothing without a user', () => {
  expect(select('author:@me', { me: undefined })).toEqual([])
  expect(select('-assignee:@me', { me: null })).toEqual(ALL)
})

test.each([
  ['a state:opne', 'opne', '“opne” is not a value of state. Did you mean “open”?'],
  ['fork:ture', 'ture', 'fork takes true or false, not “ture”. Did you mean “true”?'],
  ['no:lable', 'lable', '“lable” is not a qualifier that no: can check. Did you mean “label”?'],
  ['comments:10,20', '10,20', 'comments takes one number or a range such as 10..100, not the list “10,20”.'],
  ['comments:9..1', '9..1', 'The range “9..1” ends before it starts.'],
  ['created:2026,2100-02-29', '2100-02-29', 'The date “2100-02-29” is not on the calendar.'],
  ['created:>3.4.2026', '>3.4.2026', 'The date “>3.4.2026” is ambiguous. Put the year first, as in 2026-03-04.'],
])('%s has one problem, at %s', (text, part, message) => {
  const found = filter.parse(text).problems.map(({ range, message }) => [text.slice(range.start, range.end), message])
  expect(found).toEqual([[part, message]])
})

test('past a limit the query is one problem and matches nothing', () => {
  for (const [within, past, code] of [
    ['login'.padEnd(4096), 'login'.padEnd(4097), 'tooLong'],
    [`${'('.repeat(32)}login`, `${'('.repeat(33)}login state:x`, 'tooDeep'],
  ]) {
    expect(select(within)).toEqual([1, 2])
    expect(select(past)).toEqual([])
    expect(filter.parse(past).problems).toMatchObject([{ code, range: { start: 0, end: past.length } }])
    expect(select(filter.parse(past).toString())).toEqual([])
  }
})

test('toString straightens quotes, closes what is open and keeps the rest', () => {
  expect(`${filter.parse('Status:OPEN  (“a b” OR label:«c \\" d')}`).toBe('Status:OPEN  ("a b" OR label:"c \\" d")')
})

const dated = defineFilter({ qualifiers: { at: { type: 'date' } } })
const matches = (text, at, context) => toPredicate(dated.parse(text), context)({ at })

test.each([
  ['America/New_York', '2026-03-08'],
  ['America/Sao_Paulo', '2018-11-04'],
  ['America/Sao_Paulo', '2018-02-17'],
  ['America/Havana', '2026-11-01'],
  ['Australia/Lord_Howe', '2026-04-05'],
  ['Pacific/Apia', '2011-12-29'],
  ['Pacific/Kiritimati', '2026-01-01'],
  ['Asia/Kathmandu', '1900-01-01'],
])('in %s, the day %s starts and ends where Temporal says', (timeZone, day) => {
  const date = Temporal.PlainDate.from(day)
  const [start, end] = [date, date.add({ days: 1 })].map((each) => each.toZonedDateTime(timeZone).epochMilliseconds)
  for (const text of [`at:${day}`, 'at:@today']) {
    const found = [start - 1, start, end - 1, end].map((at) => matches(text, at, { timeZone, now: end - 1 }))
    expect(found).toEqual([false, true, true, false])
  }
})

test('a row’s date may be a Date, a bare day or a time without a zone', () => {
  const context = { timeZone: 'America/Los_Angeles' }
  for (const at of [new Date('2026-03-04T20:00Z'), '2026-03-04', '2026-03-05 07:59:59']) {
    expect(['03', '04', '05'].map((day) => matches(`at:2026-03-${day}`, at, context))).toEqual([false, true, false])
  }
  expect(matches('at:>=@today-1m', '2026-02-28', { now: '2026-03-31T12:00Z' })).toBe(true)
  expect(() => matches('', '', { timeZone: 'Oslo' })).toThrow('"Oslo" is not a time zone')
})

test('a field may be a function, and keys that objects inherit are plain text', () => {
  const cities = defineFilter({
    text: ['name', (city) => city.aliases],
    qualifiers: {
      is: qualifiers.is({ choices: ['capital'], field: (city) => (city.code === 'C' ? 'capital' : null) }),
    },
  })
  const oslo = { name: 'Oslo', aliases: ['Christiania', 'constructor:x'], code: 'C' }
  for (const text of ['type:capital christ', 'constructor:x']) expect(toPredicate(cities.parse(text))(oslo)).toBe(true)
  expect(toPredicate(cities.parse('has:is'))({ ...oslo, code: 'P' })).toBe(false)
})

test.each([
  [{ 'a b': { type: 'text' } }, '"a b" cannot be typed as a key'],
  [{ a: { type: 'text' }, A: { type: 'text' } }, 'two keys read as "a"'],
  [{ a: { type: 'string' } }, '"a" has no known type'],
  [{ a: { type: 'choice' } }, '"a" is a choice without `choices`'],
  [{ a: { aliasOf: 'b' } }, '"a" is an alias of "b", which is not a qualifier'],
])('defineFilter refuses %j', (entries, message) => {
  expect(() => defineFilter({ qualifiers: entries })).toThrow(`defineFilter: ${message}`)
})

test('each predefined qualifier has its icon and type', () => {
  const made = Object.entries(qualifiers).map(([name, make]) => `${name} ${make().icon} ${make().type}`)
  expect(made.sort().join(', ')).toBe(
    'assignee person lookup, author person lookup, comments comment-discussion number, created calendar date, ' +
      'extension file-code choice, followers people number, fork repo-forked boolean, is apps choice, ' +
      'label tag lookup, language code choice, license file-badge choice, location globe text, ' +
      'mentions mention lookup, org organization lookup, path file-directory lookup, repo repo lookup, ' +
      'stars star number, state issue-draft choice, stateIssue issue-draft choice, ' +
      'statePr git-pull-request-draft choice, team people lookup, updated calendar date',
  )
})

test.each([
  ['', 'everything'],
  ['status:OPEN,draft -label:bug login', 'State is open or draft and Label is not bug and contains “login”'],
  ['(author:@me OR no:assignee) -"a b"', '(Author is you or Assignee is not set) and does not contain “a b”'],
  ['-(fork:yes comments:>=1k)', 'not (Fork is yes and Comments is at least 1,000)'],
  ['created:@today-1w', 'Created is between 1 week ago and today'],
  ['created:<2026-03 location:oslo', 'Created is before March 2026 and Location contains “oslo”'],
  ['comments:many', 'Comments is “many” (not valid)'],
])('%j reads as: %s', (text, words) => {
  expect(filter.parse(text).describe()).toBe(words)
})

test('problems and descriptions can be translated', () => {
  const messages = { describeIs: '{name} ist {value}', created: 'Erstellt', notANumber: '„{value}“ ist keine Zahl.' }
  expect(filter.parse('created:2026-03-04', { locale: 'de', messages }).describe()).toBe('Erstellt ist 4. März 2026')
  expect(filter.parse('comments:x', { messages }).problems[0].message).toBe('„x“ ist keine Zahl.')
})
