import { type Branch, branchAt, entriesOf, type FormValues, isSubmission, segmentsOf, toTree } from './submission.js'
import { type FormIssue, keysOf } from './validate.js'

export interface FormState {
  /** What to fill in: a submission, or a record such as a database row. */
  values?: FormValues
  /** What a validator found. You can add your own: `{ path: ['email'], message: 'This address is taken' }`. */
  issues?: readonly FormIssue[]
}

export interface Problem {
  /** The field's name with dots, or empty for the form as a whole. */
  name: string
  message: string
}

/** Whether a problem is with the field `name` or with one of its items. */
export function concerns(problem: Problem, name: string): boolean {
  return `${problem.name}.`.startsWith(`${segmentsOf(name).join('.')}.`)
}

/** A form's values and problems, by field name. */
export class FieldStates {
  readonly problems: Problem[]
  readonly #tree: Branch
  readonly #submitted: boolean

  constructor({ values, issues }: FormState) {
    this.#tree = toTree(entriesOf(values ?? {}))
    this.#submitted = isSubmission(values) || Boolean(values && issues?.length)
    this.problems = (issues ?? []).map((issue) => ({
      name: keysOf(issue).flatMap(segmentsOf).join('.'),
      message: issue.message,
    }))
  }

  /** Undefined where the control's own default applies. A submission has no such field: what it lacks was emptied. */
  values(name: string): string[] | undefined {
    const values = branchAt(this.#tree, name)?.values.filter((value) => typeof value === 'string')
    return values ?? this.#item(name) ?? (this.#submitted ? [] : undefined)
  }

  errors(name: string): string[] {
    return [...new Set(this.problems.filter((problem) => concerns(problem, name)).map(({ message }) => message))]
  }

  /** `tags.1` of a record's `tags: ['a', 'b']`. */
  #item(name: string): string[] | undefined {
    const segments = segmentsOf(name)
    const index = Number(segments.pop())
    const value = branchAt(this.#tree, segments.join('.'))?.values[index]
    return typeof value === 'string' ? [value] : undefined
  }
}
