import type { Source } from 'winnow-ui'
import { defineFilter, type Filter, qualifiers } from 'winnow-ui/query'

/** What the box at /cities understands. */
export const cityFilter = (countries: Source): Filter =>
  defineFilter({
    text: ['name'],
    qualifiers: {
      country: { type: 'lookup', icon: 'globe', source: countries },
      population: { type: 'number', icon: 'people' },
      is: qualifiers.is({ icon: 'star', choices: [{ value: 'capital', label: 'Capital' }] }),
    },
  })
