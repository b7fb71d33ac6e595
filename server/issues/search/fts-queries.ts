// Parts of a query in FTS5's own language. Each function gives nothing for a part that its index cannot answer exactly.
import { fold, type QualifierNode, type QueryNode, type QueryValue } from 'winnow-ui/query'
import { EVERY_ISSUE, TERM_LETTERS } from '../term-index.js'

// FTS5's parser holds 100 symbols, and each level takes up to six.
const DEEPEST = 12
const NO_ISSUE = '""'

export const termOf = (letter: string, value: string): string => letter + Buffer.from(value).toString('hex')

export const joined = (type: 'and' | 'or', parts: string[]): string => `(${parts.join(` ${type.toUpperCase()} `)})`

const isComplete = (parts: (string | undefined)[]): parts is string[] => parts.length > 0 && parts.every(Boolean)

function valueQuery({ key }: QualifierNode, { meaning }: QueryValue, me: string): string | undefined {
  const letter = TERM_LETTERS[meaning.type === 'presence' ? meaning.key : key]
  if (meaning.type === 'invalid') return NO_ISSUE
  if (!letter) return undefined
  if (meaning.type === 'presence') return meaning.present ? letter : `(${EVERY_ISSUE} NOT ${letter})`
  const value = fold(meaning.type === 'string' ? meaning.value : me)
  return value ? termOf(letter, value) : NO_ISSUE
}

/** For `issue_terms`. */
export function termQuery(node: QueryNode, me: string, depth = 0): string | undefined {
  if (node.type === 'text' || depth > DEEPEST) return undefined
  if (node.type === 'qualifier') {
    const parts = node.values.map((value) => valueQuery(node, value, me))
    return isComplete(parts) ? joined('or', parts) : undefined
  }
  const inner = (child: QueryNode): string | undefined => termQuery(child, me, depth + 1)
  if (node.type === 'or') {
    const parts = node.children.map(inner)
    return isComplete(parts) ? joined('or', parts) : undefined
  }
  // FTS5's NOT subtracts one set from another.
  const children = node.type === 'not' ? [node] : node.children
  const wanted = children.filter((child) => child.type !== 'not').map(inner)
  const unwanted = children.filter((child) => child.type === 'not').map(({ child }) => inner(child))
  if (wanted.length === 0) wanted.push(EVERY_ISSUE)
  if (!isComplete(wanted)) return undefined
  if (unwanted.length === 0) return joined('and', wanted)
  return isComplete(unwanted) ? `(${joined('and', wanted)} NOT ${joined('or', unwanted)})` : undefined
}

/** For `issue_search`, which knows words of three characters or more. */
export function wordQuery(node: QueryNode): string | undefined {
  const word = node.type === 'text' ? fold(node.text) : ''
  return [...word].length >= 3 ? `"${word.replaceAll('"', '""')}"` : undefined
}
