import type { Scan, Token } from './scan.js'
import type { QueryNode, QueryValue } from './tree.js'

/** A term's node, or nothing for one that is still being typed, such as `label:` or `""`. */
function toNode({ start, end, rule, pieces }: Token): QueryNode | undefined {
  if (!rule) {
    const text = pieces[0]?.text
    return text?.trim() ? { type: 'text', text, start, end } : undefined
  }
  const values: QueryValue[] = []
  for (const { text, meaning, start, end } of pieces) if (meaning) values.push({ text, meaning, start, end })
  return values.length > 0 ? { type: 'qualifier', key: rule.key, values, start, end } : undefined
}

const join = (type: 'and' | 'or', children: QueryNode[]): QueryNode | undefined =>
  children.length > 1 ? { type, children } : children[0]

/** Gives the tokens their structure. It recurses only into brackets, whose depth the scan has limited. */
export function buildTree({ tokens, refusal }: Scan): QueryNode {
  if (refusal) return { type: 'or', children: [] }
  let next = 0

  function readGroup(): QueryNode | undefined {
    const alternatives: QueryNode[] = []
    let terms: QueryNode[] = []
    let negated = false
    for (;;) {
      const token = tokens[next++]
      if (!token || token.kind === ')' || token.kind === 'OR') {
        const alternative = join('and', terms)
        if (alternative) alternatives.push(alternative)
        if (token?.kind !== 'OR') return join('or', alternatives)
        terms = []
      } else if (token.kind === 'term' || token.kind === '(') {
        const child = token.kind === '(' ? readGroup() : toNode(token)
        if (child) terms.push(negated ? { type: 'not', child } : child)
      }
      if (token.kind !== 'stray') negated = token.kind === 'NOT' && !negated
    }
  }

  return readGroup() ?? { type: 'and', children: [] }
}
