// What holds for every input. `npm test` tries a few hundred inputs on each, and `npm run fuzz` a million.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import { type QueryContext, toPredicate } from 'winnow-ui/query'
import type { TestDatabase } from '../sql/databases.js'
import { filter, type Issue, mappings, selectIds, storeIssues } from '../sql/issues.js'
import { anyText, context, issues, query } from './arbitraries.js'

/** Storing rows costs more than querying them, so each set of rows meets this many queries. */
export const QUERIES_PER_RUN = 20

const batchOf = (text: fc.Arbitrary<string>): fc.Arbitrary<string[]> =>
  fc.array(text, { minLength: QUERIES_PER_RUN, maxLength: QUERIES_PER_RUN })

const inMemory = (rows: Issue[], text: string, asked: QueryContext): number[] =>
  rows.filter(toPredicate(filter.parse(text), asked)).map(({ id }) => id)

export const parsesAnything = fc.property(batchOf(anyText), (texts) => {
  for (const text of texts) {
    const parsed = filter.parse(text)
    assert.equal(typeof parsed.describe(), 'string')
    for (const {
      message,
      range: { start, end },
    } of parsed.problems) {
      assert.ok(message && start >= 0 && start <= end && end <= text.length, `A bad problem in ${JSON.stringify(text)}`)
    }
  }
})

export const toStringKeepsMeaning = fc.property(issues, context, batchOf(anyText), (rows, asked, texts) => {
  for (const text of texts) {
    const written = filter.parse(text).toString()
    const note = `${JSON.stringify(text)} was written as ${JSON.stringify(written)}`
    assert.deepEqual(inMemory(rows, written, asked), inMemory(rows, text, asked), note)
  }
})

export const agreesWithPredicate = (database: TestDatabase) =>
  fc.asyncProperty(issues, context, batchOf(query), async (rows, asked, texts) => {
    await storeIssues(database, rows)
    for (const text of texts) {
      const expected = inMemory(rows, text, asked)
      for (const [name, fields] of Object.entries(mappings)) {
        const found = await selectIds(database, text, fields, asked)
        const differing = rows.filter(({ id }) => found.includes(id) !== expected.includes(id))
        assert.deepEqual(found, expected, `${JSON.stringify(text)} over ${name} columns: ${JSON.stringify(differing)}`)
      }
    }
  })
