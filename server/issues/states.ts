import type { Query, QueryNode } from 'winnow-ui/query'
import type { IssueState } from './schema.js'

/** The query without a qualifier's terms, negated or not. */
export const without = (query: Query, key: string): Query => query.remove(key).remove(key, undefined, { negated: true })

function mentionsState(node: QueryNode): boolean {
  if (node.type === 'text') return false
  if (node.type === 'qualifier') return node.key === 'state'
  return node.type === 'not' ? mentionsState(node.child) : node.children.some(mentionsState)
}

/** Whether a state stands inside an OR or a negated group, where changing it would change the question. */
function hasInnerState(node: QueryNode): boolean {
  if (node.type === 'and') return node.children.some(hasInnerState)
  const term = node.type === 'not' ? node.child : node
  return term.type !== 'qualifier' && mentionsState(term)
}

/** The query as the Open or Closed tab has it. */
export function inState(query: Query, state: IssueState): Query {
  if (!hasInnerState(query.tree)) return query.remove('state', undefined, { negated: true }).replace('state', state)
  const isChoice = query.tree.type === 'or'
  const rest = isChoice ? `(${query})` : String(query).replace(/(?<!NOT) state:(?:open|closed)$/, '')
  return query.filter.parse(`${rest} state:${state}`)
}

/** Whether the query is that tab already. */
export const isInState = (query: Query, state: IssueState): boolean => inState(query, state).text === query.text
