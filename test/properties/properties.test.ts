import fc from 'fast-check'
import { onTestFinished, test } from 'vitest'
import { databaseNames, openDatabase } from '../sql/databases.js'
import { createIssues } from '../sql/issues.js'
import { agreesWithPredicate, parsesAnything, toStringKeepsMeaning } from './properties.js'

const seed = 1

test('any string parses without throwing', () => fc.assert(parsesAnything, { seed, numRuns: 100 }))

test('toString() keeps the meaning', () => fc.assert(toStringKeepsMeaning, { seed, numRuns: 50 }))

test.each(databaseNames)('%s selects the rows that the predicate does', async (name) => {
  const database = await openDatabase(name)
  onTestFinished(() => database.close())
  await createIssues(database)
  await fc.assert(agreesWithPredicate(database), { seed, numRuns: 12, endOnFailure: true })
})
