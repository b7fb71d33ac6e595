import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fold, toPredicate } from 'winnow-ui/query'
import { filter, select } from './support.js'

const settings = { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) }
const PARTS = [
  ...'     (()),,-""“”\\:',
  ...[' OR ', ' AND ', ' NOT ', 'OR', 'NOT', 'login', 'e', 'bug', 'docs', 'f(', '..', '>', '10', '@today-1w', '2026'],
  ...['label:', 'label:bug', ' label:bug ', ' label:docs ', ' state:open ', 'state:', 'comments:', 'created:', 'no:'],
]
const typed = fc.array(fc.constantFrom(...PARTS), { maxLength: 14 }).map((parts) => parts.join(''))
const anyText = fc.oneof(typed, fc.string({ unit: 'binary' }))
const check = (...parameters) => fc.assert(fc.property(...parameters), settings)

/** The tree without its offsets. */
const shape = (query) =>
  JSON.stringify(query.tree, (key, value) => (key === 'start' || key === 'end' ? undefined : value))

test('any text parses, can be described and has its problems inside it', () => {
  check(anyText, (text) => {
    const query = filter.parse(text)
    expect(query.describe()).not.toBe('')
    for (const { range } of query.problems)
      expect(text.slice(range.start, range.end)).toHaveLength(range.end - range.start)
  })
})

test('toString keeps the meaning', () => {
  check(anyText, (text) => {
    const query = filter.parse(text)
    expect(shape(filter.parse(query.toString()))).toBe(shape(query))
  })
})

test('any value that is added reads back exactly', () => {
  check(typed, anyText, fc.constantFrom('any', 'all'), (text, value, match) => {
    const query = filter.parse(text)
    fc.pre(fold(value).trim() !== '' && !query.has('label', value))
    expect(query.add('label', value, { match }).values('label')).toContain(value)
    expect(query.replace('label', value).values('label')).toEqual([value])
  })
})

test('adding a qualifier narrows the rows by exactly that, and removing it gives them back', () => {
  const byAda = select('author:ada')
  check(typed, (text) => {
    const added = filter.parse(text).add('author', 'ada')
    expect(select(added.text)).toEqual(select(text).filter((id) => byAda.includes(id)))
    expect(select(added.remove('author').text)).toEqual(select(text))
  })
})

/** The tree as text, without the labels that are not negated, as if they had never been typed. */
function withoutLabels(node, negated = false) {
  if (node.type === 'text') return JSON.stringify(node.text)
  if (node.type === 'qualifier')
    return node.key === 'label' && !negated ? '' : JSON.stringify([node.key, node.values.map(({ text }) => text)])
  const parts = (node.children ?? [node.child])
    .map((child) => withoutLabels(child, negated !== (node.type === 'not')))
    .filter(Boolean)
  return parts.length > (node.type === 'not' ? 0 : 1) ? `${node.type}(${parts})` : (parts[0] ?? '')
}

test('removing a qualifier leaves the other terms, their negation and their grouping', () => {
  check(typed, (text) => {
    const query = filter.parse(text)
    const removed = query.remove('label')
    expect(removed.values('label')).toEqual([])
    expect(withoutLabels(removed.tree)).toBe(withoutLabels(query.tree))
  })
})

test('free text matches exactly where the folded row contains the folded text', () => {
  const character = fc.oneof(
    fc.constantFrom(...'asSßeÉéæΣςσёЕй ’İı\u0301\u00ad]^-'),
    fc.integer({ min: 1, max: 0x2100 }).map((code) => String.fromCharCode(code)),
  )
  check(fc.string({ unit: character, minLength: 1 }), fc.nat(9), fc.nat(3), character, (title, at, length, other) => {
    for (const part of [fold(title).slice(at, at + length + 1), title.slice(at, at + length + 1), other]) {
      if (!part.trim() || /["“”„‟«»″\\]/.test(part)) continue
      expect(toPredicate(filter.parse(`"${part}"`))({ title })).toBe(fold(title).includes(fold(part)))
    }
  })
})
