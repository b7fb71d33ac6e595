import { expect, test } from 'vitest'
import { filter } from './support.js'

test.each([
  ['', 'add', ['label', 'good first issue'], 'label:"good first issue"'],
  ['“a  b”   Label:bug', 'add', ['label', 'docs'], '“a  b”   Label:bug label:docs'],
  ['label:bug x', 'add', ['label', 'docs', { match: 'any' }], 'label:bug,docs x'],
  ['status:open x', 'add', ['state', 'draft'], 'status:open,draft x'],
  ['label:BUG', 'add', ['label', 'bug'], 'label:BUG'],
  ['a OR b', 'add', ['label', 'bug'], '(a OR b) label:bug'],
  ['(a "b c', 'add', ['label', 'bug'], '(a "b c") label:bug'],
  ['a OR', 'add', ['label', 'bug'], 'a label:bug'],
  ['label: a', 'add', ['label', 'bug'], 'label:bug a'],
  ['-label:bug,docs', 'add', ['label', 'bug'], '-label:docs label:bug'],
  ['a', 'add', ['label', 'bug', { negated: true }], 'a -label:bug'],
  ['a  label:bug  b', 'remove', ['label', 'bug'], 'a  b'],
  ['label:a,“b c”,d', 'remove', ['label', 'B C'], 'label:a,d'],
  ['-label:bug label:bug', 'remove', ['label'], '-label:bug'],
  ['(label:bug OR label:docs) x', 'remove', ['label', 'bug'], '(label:docs) x'],
  ['a OR (label:bug) OR b', 'remove', ['label', 'bug'], 'a OR b'],
  ['a OR label:bug b', 'remove', ['label', 'bug'], 'a OR b'],
  ['a AND label:bug', 'remove', ['label', 'bug'], 'a'],
  ['NOT (label:bug) a', 'remove', ['label', 'bug', { negated: true }], 'a'],
  ['comments:1,000 a', 'toggle', ['comments', '1k'], 'a'],
  ['a', 'add', ['comments', 5], 'a comments:5'],
  ['a fork:no', 'toggle', ['fork', false], 'a'],
  ['comments:1k a', 'replace', ['comments', 0, { from: 1000 }], 'comments:0 a'],
  ['a', 'toggle', ['author', '@me'], 'a author:@me'],
  ['a State:open b state:draft', 'replace', ['state', 'closed'], 'a State:closed b'],
  ['label:a,b c', 'replace', ['label', 'x y', { from: 'a' }], 'label:"x y",b c'],
  ['-label:a c', 'replace', ['label', ['x', 'y']], '-label:a c label:x,y'],
  ['label:a c', 'replace', ['label', []], 'c'],
])('%j after %s %j is %j', (text, method, parameters, expected) => {
  const query = filter.parse(text)
  expect(query[method](...parameters).text).toBe(expected)
  expect(query.text).toBe(text)
})

test('values tells negated terms from the others, also through brackets', () => {
  const query = filter.parse('label:a,A -label:b NOT (label:c -label:d) status:OPEN label:')
  expect(query.values('label')).toEqual(['a', 'd'])
  expect(query.values('label', { negated: true })).toEqual(['b', 'c'])
  expect(query.values('state')).toEqual(['open'])
})

test('an unknown key is an error that offers the nearest', () => {
  expect(() => filter.parse('').add('lable', 'x')).toThrow('no qualifier "lable". Did you mean "label"?')
})
