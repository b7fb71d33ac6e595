import type { StandardSchemaV1 } from '@standard-schema/spec'
import { WinnowError } from '../../html/error.js'
import { isPanelSearch } from '../select-panel/submitted.js'
import { decode, rowsOf } from './decode.js'
import { shapeOf } from './shape.js'
import { type Branch, entriesOf, type FormValues, isSubmission, toTree } from './submission.js'

/** A validator's complaint. Every Standard Schema issue is one. */
export type FormIssue = StandardSchemaV1.Issue

/** The outcome of `validateForm`. `formBuilder` takes it as it is. */
export type FormResult<Data> =
  | { values: FormData | URLSearchParams; data: Data; issues?: undefined }
  | { values: FormData | URLSearchParams; data?: undefined; issues: readonly FormIssue[] }

export const keysOf = (issue: FormIssue): string[] =>
  (issue.path ?? []).map((part) => String(typeof part === 'object' ? part.key : part))

/** The validator counts a list's rows from 0, and the form's own numbers may have gaps. */
function toFormPaths(issues: readonly FormIssue[], root: Branch): FormIssue[] {
  const rows = new Map<Branch, [string, Branch][]>()
  return issues.map((issue) => {
    let branch: Branch | undefined = root
    const path = (issue.path ?? []).map((part) => {
      let key = typeof part === 'object' ? part.key : part
      if (branch && typeof key === 'number') {
        if (!rows.has(branch)) rows.set(branch, rowsOf(branch))
        key = Number(rows.get(branch)?.[key]?.[0] ?? key)
      }
      branch = branch?.children.get(String(key))
      return key
    })
    return { message: issue.message, path }
  })
}

function toFormData(values: FormValues): FormData {
  const form = new FormData()
  for (const [name, value] of entriesOf(values)) form.append(name, value)
  return form
}

/**
 * Checks a submitted form with any Standard Schema validator, after turning its text into the lists, numbers and
 * booleans that the schema expects.
 *
 * @example
 * const result = await validateForm(schema, await c.req.formData())
 * if (result.issues) return c.html(<IssueForm {...result} />, 422)
 */
export async function validateForm<Schema extends StandardSchemaV1>(
  schema: Schema,
  submitted: FormValues,
): Promise<FormResult<StandardSchemaV1.InferOutput<Schema>>> {
  if (typeof schema?.['~standard']?.validate !== 'function') {
    throw new WinnowError('validateForm', "its first argument is not a Standard Schema. Give one, such as Zod's.")
  }
  if (typeof submitted !== 'object' || submitted === null || submitted instanceof Promise) {
    throw new WinnowError('validateForm', 'its second argument holds no fields. Give it `await c.req.formData()`.')
  }
  const values = isSubmission(submitted) ? submitted : toFormData(submitted)
  // Someone without scripts is searching a panel: there is nothing to save and nothing to complain of yet.
  if (isPanelSearch(values)) return { values, issues: [] }
  const tree = toTree(entriesOf(values))
  const result = await schema['~standard'].validate(
    decode(tree, { ...shapeOf(schema), kind: 'group', blank: undefined }),
  )
  return result.issues ? { values, issues: toFormPaths(result.issues, tree) } : { values, data: result.value }
}
