import { type Filter, grammarOf } from '../../query/filter.js'
import { quote, scan, writeValue } from '../../query/scan.js'
import type { QualifierNode, QueryNode } from '../../query/tree.js'
import { type Operator, operatorsOf, SUBQUERY, TEXT, writingOf } from './operators.js'

export const MAX_CONDITIONS = 50

export interface Condition {
  /** A qualifier's key, `TEXT` or `SUBQUERY`. */
  field: string
  operator: Operator
  value: string
}

export interface Conditions {
  match: 'all' | 'any'
  rows: Condition[]
}

/** Free text, in quotes if it would otherwise read as several words, an operator or a qualifier. */
const writeText = (text: string): string => (/^-|[:：]|^(?:AND|OR|NOT)$/.test(text) ? quote(text) : writeValue(text))

const listOf = ({ values }: QualifierNode): string => values.map(({ text }) => writeValue(text)).join()

function writeNode(node: QueryNode): string {
  if (node.type === 'text') return writeText(node.text)
  if (node.type === 'qualifier') return `${node.key}:${listOf(node)}`
  if (node.type === 'not') return `-${node.child.type === 'not' ? `(${writeNode(node.child)})` : writePart(node.child)}`
  return node.children.map(writePart).join(node.type === 'or' ? ' OR ' : ' ')
}

const writePart = (node: QueryNode): string => ('children' in node ? `(${writeNode(node)})` : writeNode(node))

/** A qualifier's row, if one of its operators says the same. */
function qualifierRow(filter: Filter, node: QualifierNode, negated: boolean): Condition | undefined {
  const [first, second] = node.values
  if (!first) return
  const { meaning } = first
  if (meaning.type === 'presence' && !second) {
    const operator = meaning.present !== negated ? 'isSet' : 'isNotSet'
    return operatorsOf(filter, meaning.key).includes(operator) ? { field: meaning.key, operator, value: '' } : undefined
  }
  if (!filter.qualifiers.has(node.key)) return
  const sign = ('comparison' in meaning && !negated && /^[<>]=?/.exec(first.text)?.[0]) || ''
  const operator = operatorsOf(filter, node.key).find((name) => {
    const writing = writingOf(name)
    return (
      !writing.presence && !!writing.negated === negated && !!writing.list === !!second && (writing.sign ?? '') === sign
    )
  })
  let value = second ? listOf(node) : first.text.slice(sign.length)
  if (!second && (meaning.type === 'string' || meaning.type === 'boolean')) value = `${meaning.value}`
  return operator && { field: node.key, operator, value }
}

function toRow(filter: Filter, node: QueryNode, negated = false): Condition {
  if (node.type === 'not') return toRow(filter, node.child, !negated)
  if (node.type === 'text') return { field: TEXT, operator: negated ? 'notContains' : 'contains', value: node.text }
  const row = node.type === 'qualifier' ? qualifierRow(filter, node, negated) : undefined
  return row ?? { field: SUBQUERY, operator: negated ? 'notMatches' : 'matches', value: writeNode(node) }
}

/** Any query as rows. What no single row can say, such as a bracket, becomes a subquery. */
export function readConditions(filter: Filter, text: string): Conditions {
  const { tree } = filter.parse(text)
  const nodes = 'children' in tree ? tree.children : [tree]
  const isRefused = tree.type === 'or' && nodes.length === 0
  if (isRefused || nodes.length > MAX_CONDITIONS) {
    return { match: 'all', rows: [{ field: SUBQUERY, operator: 'matches', value: text }] }
  }
  return { match: tree.type === 'or' ? 'any' : 'all', rows: nodes.map((node) => toRow(filter, node)) }
}

/** Splits `a, "b, c", d e` at the commas outside quotes. */
function splitList(filter: Filter, list: string): string[] {
  return (list.match(/(?:"(?:\\.|[^"\\])*"?|[^,"])+/gs) ?? [])
    .map((part) => part.trim())
    .map((part) => (part.startsWith('"') ? (scan(part, grammarOf(filter)).tokens[0]?.pieces[0]?.text ?? '') : part))
    .filter((part) => part.trim())
}

/** A row's text. It is empty until the row has a value. */
function writeRow(filter: Filter, { field, operator, value }: Condition): string {
  const { negated, sign = '', list, presence } = writingOf(operator)
  if (presence) return `${presence}:${field}`
  if (!value.trim()) return ''
  const minus = negated ? '-' : ''
  if (field === TEXT) return minus + writeText(value)
  if (field === SUBQUERY) {
    // Written from its tree, so that an open quote or a stray bracket cannot reach the other rows.
    const { tree } = filter.parse(value)
    if ('children' in tree && tree.children.length === 0) return tree.type === 'or' ? value : ''
    return negated ? writeNode({ type: 'not', child: tree }) : writePart(tree)
  }
  const isScalar = ['number', 'date'].includes(filter.qualifiers.get(field)?.type ?? '')
  const values = list ? splitList(filter, value) : [isScalar ? sign + value.trim() : value]
  return values.length > 0 ? `${minus}${field}:${values.map(writeValue).join()}` : ''
}

export const writeConditions = (filter: Filter, { match, rows }: Conditions): string =>
  rows
    .map((row) => writeRow(filter, row))
    .filter(Boolean)
    .join(match === 'any' ? ' OR ' : ' ')
