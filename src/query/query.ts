import { WinnowError } from '../html/error.js'
import { fold } from '../text/fold.js'
import { nearest } from '../text/typos.js'
import { buildTree } from './build-tree.js'
import { describe } from './describe.js'
import { addValue, hasValue, readValues, removeValue, replaceValues, type Target } from './edit.js'
import type { Filter } from './filter.js'
import type { Grammar } from './grammar.js'
import { findProblems } from './problems.js'
import { type Scan, scan } from './scan.js'
import { tidy } from './tidy.js'
import type { Problem, QueryNode } from './tree.js'
import { messagesOf, type WordingOptions } from './wording.js'

/** A qualifier's value, without quotes. */
type Value = string | number | boolean

export interface TermOptions {
  /** Acts on the negated terms, such as `-label:bug`, in place of the others. */
  negated?: boolean
}

export interface AddOptions extends TermOptions {
  /** `any` writes `label:a,b` and `all` writes `label:a label:b`. Defaults to `any` for a choice, else `all`. */
  match?: 'any' | 'all'
}

export interface ReplaceOptions extends TermOptions {
  /** The one value to replace. By default, all of the qualifier's values go. */
  from?: Value
}

/** A parsed query. It never changes: an edit returns a new one, whose other text is as it was typed. */
export class Query<Fields extends string = string> {
  /** The filter that parsed it. */
  readonly filter: Filter<Fields>
  /** The text, exactly as given. */
  readonly text: string
  readonly tree: QueryNode
  readonly problems: Problem[]
  readonly #grammar: Grammar
  readonly #scanned: Scan
  readonly #wording: WordingOptions

  constructor(filter: Filter<Fields>, grammar: Grammar, text: string, wording: WordingOptions) {
    this.filter = filter
    this.text = text
    this.#grammar = grammar
    this.#wording = wording
    this.#scanned = scan(text, grammar)
    this.tree = buildTree(this.#scanned)
    this.problems = findProblems(text, this.#scanned, messagesOf(wording), wording.locale)
  }

  /** Text with the same meaning: as typed, with straight quotes, and with open quotes and brackets closed. */
  toString(): string {
    return tidy(this.text, this.#scanned, this.#grammar)
  }

  /** The query in plain words, such as `State is open and Comments is more than 10`. */
  describe(wording: WordingOptions = this.#wording): string {
    return describe(this.tree, this.filter, wording)
  }

  /** The qualifier's values, in the order typed. */
  values(key: string, options?: TermOptions): string[] {
    return readValues(this.text, this.#target(key, options))
  }

  /** Whether the qualifier has this value, however it is spelt. */
  has(key: string, value: Value, options?: TermOptions): boolean {
    return hasValue(this.text, this.#target(key, options), String(value))
  }

  /** Adds a value, unless it is there. */
  add(key: string, value: Value, options: AddOptions = {}): Query<Fields> {
    const any = options.match && options.match === 'any'
    return this.#with(addValue(this.text, this.#target(key, options), String(value ?? ''), any))
  }

  /** Removes a value, or without one all of the qualifier's values. */
  remove(key: string, value?: Value, options?: TermOptions): Query<Fields> {
    return this.#with(removeValue(this.text, this.#target(key, options), value?.toString()))
  }

  /** Removes a value that is there, and adds one that is not. */
  toggle(key: string, value: Value, options?: AddOptions): Query<Fields> {
    return this.has(key, value, options) ? this.remove(key, value, options) : this.add(key, value, options)
  }

  /** Gives the qualifier this value, or any of these, where its first term stood. */
  replace(key: string, value: Value | readonly Value[], options: ReplaceOptions = {}): Query<Fields> {
    const target = this.#target(key, options)
    const values = [value ?? []].flat().map(String)
    if (target.rule.type === 'number' && values.length > 1) {
      throw new WinnowError('Query', `"${key}" is a number, which takes no list. Give one value or a range.`)
    }
    return this.#with(replaceValues(this.text, target, values, options.from?.toString()))
  }

  #with(text: string): Query<Fields> {
    return new Query(this.filter, this.#grammar, text, this.#wording)
  }

  #target(key: string, { negated }: TermOptions = {}): Target {
    const rule = this.#grammar.get(fold(key))
    if (rule) return { grammar: this.#grammar, rule, negated }
    const guess = nearest(fold(key), this.#grammar.keys())
    const advice = guess ? `Did you mean "${guess}"?` : 'Add it to defineFilter().'
    throw new WinnowError('Query', `the filter has no qualifier "${key}". ${advice}`)
  }
}
