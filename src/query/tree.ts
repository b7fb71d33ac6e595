/** Offsets into the query's text. `end` is exclusive. */
export interface TextRange {
  start: number
  end: number
}

/** Something wrong in a query. */
export interface Problem {
  code: ProblemCode
  /** Names the cause, and the nearest valid value if there is one. */
  message: string
  range: TextRange
  /** The nearest valid value. */
  suggestion?: string
}

export type ProblemCode =
  | 'tooLong'
  | 'tooDeep'
  | 'notAChoice'
  | 'notAQualifier'
  | 'notABoolean'
  | 'notANumber'
  | 'numberList'
  | 'notADate'
  | 'noSuchDate'
  | 'ambiguousDate'
  | 'backwardRange'

/** A day, month or year on the calendar, or a day counted from today. */
export type DatePoint = { year: number; month?: number; day?: number } | { offset: number; unit: 'd' | 'w' | 'm' | 'y' }

/** `10`, `>10` or `10..100`. A range lacks the end that was typed as `*`. */
export type Comparison<Point> =
  { operator: '=' | '>' | '>=' | '<' | '<='; point: Point } | { operator: '..'; from?: Point; to?: Point }

/** What one value of a qualifier means. */
export type Meaning =
  | { type: 'string'; value: string }
  | { type: 'me' }
  | { type: 'boolean'; value: boolean }
  | { type: 'number'; comparison: Comparison<number> }
  | { type: 'date'; comparison: Comparison<DatePoint> }
  /** The value of `has:` or `no:`, which is another qualifier's key. */
  | { type: 'presence'; key: string; present: boolean }
  | { type: 'invalid'; code: ProblemCode }

export interface QueryValue extends TextRange {
  /** As typed, without its quotes and escapes. */
  text: string
  meaning: Meaning
}

/** A word or a phrase. */
export interface TextNode extends TextRange {
  type: 'text'
  text: string
}

/** `key:a,b`, which matches if any of its values does. An alias has become the key that it stands for. */
export interface QualifierNode extends TextRange {
  type: 'qualifier'
  key: string
  values: QueryValue[]
}

/** An `and` without children is the empty query, which matches everything. An `or` without any matches nothing. */
export interface GroupNode {
  type: 'and' | 'or'
  children: QueryNode[]
}

export interface NotNode {
  type: 'not'
  child: QueryNode
}

export type QueryNode = TextNode | QualifierNode | GroupNode | NotNode
