import type { Messages } from '../../i18n/messages.js'
import type { QualifierType } from '../../query/definition.js'
import type { Filter } from '../../query/filter.js'

/** Fields that are no qualifier. No key can hold a star or a bracket. */
export const TEXT = '*'
export const SUBQUERY = '()'

interface Writing {
  negated?: boolean
  /** What stands before the value. */
  sign?: string
  /** The value is a comma list, written as in a query. */
  list?: boolean
  /** It takes no value, and is written with this key. */
  presence?: 'has' | 'no'
}

/** How each operator is written. Its name is also that of its label. */
export const WRITINGS = {
  is: {},
  isNot: { negated: true },
  isAnyOf: { list: true },
  isNoneOf: { list: true, negated: true },
  contains: {},
  notContains: { negated: true },
  matches: {},
  notMatches: { negated: true },
  moreThan: { sign: '>' },
  atLeast: { sign: '>=' },
  lessThan: { sign: '<' },
  atMost: { sign: '<=' },
  after: { sign: '>' },
  onOrAfter: { sign: '>=' },
  before: { sign: '<' },
  onOrBefore: { sign: '<=' },
  isSet: { presence: 'has' },
  isNotSet: { presence: 'no' },
} satisfies Partial<Record<keyof Messages['patterns'], Writing>>

export type Operator = keyof typeof WRITINGS

export const writingOf = (operator: Operator): Writing => WRITINGS[operator]

const BY_TYPE: Record<QualifierType, Operator[]> = {
  choice: ['is', 'isNot', 'isAnyOf', 'isNoneOf'],
  lookup: ['is', 'isNot', 'isAnyOf', 'isNoneOf'],
  text: ['contains', 'notContains'],
  boolean: ['is', 'isNot'],
  number: ['is', 'isNot', 'moreThan', 'atLeast', 'lessThan', 'atMost'],
  date: ['is', 'isNot', 'after', 'onOrAfter', 'before', 'onOrBefore'],
}

/** The operators that a field offers. The first is its default. */
export function operatorsOf({ qualifiers }: Filter, field: string): Operator[] {
  const type = qualifiers.get(field)?.type
  if (!type) return field === TEXT ? BY_TYPE.text : ['matches', 'notMatches']
  // A filter's own `has` or `no` qualifier takes the place of the built-in one.
  const presence = (['isSet', 'isNotSet'] as const).filter((name) => !qualifiers.has(WRITINGS[name].presence))
  return [...BY_TYPE[type], ...presence]
}
