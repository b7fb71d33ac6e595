import { expect, test } from 'vitest'
import { defineFilter } from 'winnow-ui/query'
import { toSql } from 'winnow-ui/sql'

const empty = (definition) => defineFilter(definition).parse('')
const labelled = empty({ qualifiers: { label: { type: 'lookup' } } })
const dialect = 'sqlite'

test.each([
  ['Pass filter.parse(text)', 'label:bug', { dialect }],
  ["Give 'sqlite' or 'postgres'", labelled, {}],
  ['"label" has no `column`', labelled, { dialect, fields: { label: { from: 'labels' } } }],
  ['needs both `from` and `on`', labelled, { dialect, fields: { label: { from: 'labels', column: 'name' } } }],
  ['Map it in `fields`', empty({ qualifiers: { size: { type: 'number', field: () => 1 } } }), { dialect }],
  ['in `text`', empty({ text: [() => ''] }), { dialect }],
])('toSql says at once: %s', (message, query, options) => {
  expect(() => toSql(query, options)).toThrow(message)
})
