import { defineFilter, type Filter, type Query, qualifiers } from 'winnow-ui/query'
import type { IssueSources } from './issues.js'

export const DEFAULT_QUERY = 'state:open'

interface Order {
  label: string
  column: 'created' | 'updated' | 'comments'
  direction: 'asc' | 'desc'
}

const NEWEST: Order = { label: 'Newest', column: 'created', direction: 'desc' }

const ORDERS: Order[] = [
  NEWEST,
  { label: 'Oldest', column: 'created', direction: 'asc' },
  { label: 'Most commented', column: 'comments', direction: 'desc' },
  { label: 'Least commented', column: 'comments', direction: 'asc' },
  { label: 'Recently updated', column: 'updated', direction: 'desc' },
  { label: 'Least recently updated', column: 'updated', direction: 'asc' },
]

const nameOf = ({ column, direction }: Order): string => `${column}-${direction}`

/** The order is part of the query, so that links and saved searches keep it. The last `sort:` wins. */
export function orderOf(query: Query): Order {
  const named = query.values('sort').at(-1)?.toLowerCase()
  return ORDERS.find((order) => nameOf(order) === named) ?? NEWEST
}

/** What the box at /issues understands. */
export const issueFilter = (sources: IssueSources): Filter =>
  defineFilter({
    text: ['title'],
    qualifiers: {
      state: qualifiers.stateIssue({
        choices: [
          { value: 'open', label: 'Open', icon: 'issue-opened' },
          { value: 'closed', label: 'Closed', icon: 'issue-closed' },
        ],
      }),
      is: { aliasOf: 'state' },
      author: qualifiers.author({ source: sources.assignees }),
      assignee: qualifiers.assignee({ source: sources.assignees }),
      label: qualifiers.label({ source: sources.labels }),
      milestone: { type: 'lookup', label: 'Milestone', icon: 'milestone', source: sources.milestone },
      comments: qualifiers.comments(),
      created: qualifiers.created(),
      updated: qualifiers.updated(),
      sort: {
        type: 'choice',
        label: 'Sort',
        icon: 'sort-desc',
        choices: ORDERS.map((order) => ({ value: nameOf(order), label: order.label })),
      },
    },
  })
