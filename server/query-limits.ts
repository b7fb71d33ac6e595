import { HTTPException } from 'hono/http-exception'
import type { Query, QueryNode } from 'winnow-ui/query'

// Each word may be tested on every row, and SQLite holds up the whole process while it does that.
const MAX_WORDS = 32

function wordsIn(node: QueryNode): string[] {
  if (node.type === 'text') return [node.text]
  if (node.type === 'qualifier') return []
  return node.type === 'not' ? wordsIn(node.child) : node.children.flatMap(wordsIn)
}

/** Answers 400 for a query past the language's limits or the demo's own. */
export function checkLimits(query: Query): void {
  const problem = query.problems.find(({ code }) => code === 'tooLong' || code === 'tooDeep')
  if (problem) throw new HTTPException(400, { message: problem.message })
  const { size } = new Set(wordsIn(query.tree))
  if (size > MAX_WORDS) {
    throw new HTTPException(400, {
      message: `The search has ${size} different words, and the demo takes ${MAX_WORDS}.`,
    })
  }
}
