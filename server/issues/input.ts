import type { Context } from 'hono'
import * as v from 'valibot'
import { readSelection, SelectionError, type Source } from 'winnow-ui'
import { fold } from 'winnow-ui/query'
import { refuse } from '../refuse.js'
import type { Store } from './schema.js'
import { createLabel } from './write.js'

export const LIMITS = {
  title: 256,
  text: 65_536,
  labelName: 50,
  labels: 100,
  assignees: 10,
  milestone: 1,
  bulk: 100,
} as const

const atMost = (limit: number) =>
  v.maxLength<string, number, string>(limit, `Use at most ${limit.toLocaleString('en')} characters`)
const line = v.pipe(
  v.optional(v.string(), ''),
  v.transform((text) => text.replace(/\s+/g, ' ').trim()),
)
// Folding drops the characters that cannot be seen.
const isVisible = (text: string): boolean => fold(text).trim() !== ''
const text = v.pipe(v.optional(v.string(), ''), v.trimEnd(), atMost(LIMITS.text))

export const newIssueSchema = v.object({
  title: v.pipe(line, atMost(LIMITS.title), v.check(isVisible, 'Enter a title')),
  body: text,
  assignees: v.optional(v.array(v.string())),
  labels: v.optional(v.array(v.string())),
  milestone: v.optional(v.string()),
})

export const commentSchema = v.pipe(
  v.object({ comment: text, state: v.optional(v.picklist(['open', 'closed'], 'The state is open or closed')) }),
  v.forward(
    v.check(({ comment, state }) => Boolean(comment || state), 'Write a comment'),
    ['comment'],
  ),
)

const labelNameSchema = v.pipe(line, atMost(LIMITS.labelName), v.check(isVisible, 'Enter a name'))

export function readLabelName(given: unknown): string {
  const { success, output, issues } = v.safeParse(labelNameSchema, given ?? '')
  if (success) return output
  throw new SelectionError('labels', `The label was not created. ${issues[0].message}.`)
}

export async function readForm(c: Context): Promise<FormData> {
  const form = await c.req.formData().catch(() => refuse('The body of the request is not a form.'))
  for (const [name, value] of form) {
    if (typeof value !== 'string') refuse(`"${name}" is a file, and the tracker takes only text.`)
    if (value.includes('\0')) refuse(`"${name}" holds a NUL character, which cannot be stored.`)
  }
  return form
}

/** An issue's or an event's number, within PostgreSQL's `integer`. */
export const toNumber = (given: unknown): number | undefined =>
  /^[1-9]\d{0,8}$/.test(String(given)) ? Number(given) : undefined

/** The values picked in a panel, all of which its source knows. */
export async function readValues(
  form: FormData,
  name: string,
  source: Source,
  max: number,
): Promise<string[] | undefined> {
  return (await readSelection(form, name, source, { max }))?.map(({ value }) => value)
}

/** The labels picked in a form, and the one that it names without scripts, which this creates. */
export async function withNewLabel(store: Store, form: FormData, picked: string[]): Promise<string[]> {
  const name = String(form.get('new-label') ?? '').trim()
  return name ? [...new Set([...picked, (await createLabel(store, readLabelName(name))).name])] : picked
}
