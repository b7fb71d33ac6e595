import { expect, test } from 'vitest'
import { cases, filter, select } from './support.js'

test.each(cases)('$query selects $ids', ({ query, ids, problem = false, timeZone = 'UTC' }) => {
  expect(select(query, { timeZone })).toEqual(ids)
  expect(filter.parse(query).problems.length > 0).toBe(problem)
  expect(select(filter.parse(query).toString(), { timeZone })).toEqual(ids)
})
