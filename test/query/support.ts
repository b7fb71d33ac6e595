import { defineFilter, toPredicate } from 'winnow-ui/query'
import shared from '../cases/queries.json'

export const { rows, cases } = shared
const { context } = shared
export const filter = defineFilter(shared.filter)

export const select = (text, options = {}) =>
  rows
    .filter(toPredicate(filter.parse(text), { ...context, now: new Date(context.now), ...options }))
    .map(({ id }) => id)
