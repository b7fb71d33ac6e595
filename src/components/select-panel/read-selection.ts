import { HTTPException } from 'hono/http-exception'
import { useLocale, useMessages } from '../../config/settings.js'
import { WinnowError } from '../../html/error.js'
import { MAX_VALUES } from '../../sources/limits.js'
import type { Item, Source } from '../../sources/types.js'
import { format } from '../../text/format.js'
import { type Submitted, selectionIn } from './submitted.js'

export interface ReadSelectionOptions {
  /** Refuses an empty or missing selection. */
  required?: boolean
  /** Refuses more values than this. @default 10000 */
  max?: number
}

/** A submitted selection that cannot be accepted. Hono answers it with a 422. */
export class SelectionError extends HTTPException {
  override name = 'SelectionError'
  /** The panel's name. */
  readonly field: string
  /** What is wrong, in words for the person. */
  readonly reason: string

  constructor(field: string, reason: string) {
    super(422, { message: `${field}: ${reason}` })
    this.field = field
    this.reason = reason
  }
}

const LONGEST_QUOTE = 100

/**
 * Reads a panel's values from a submitted form, in the order picked: `[]` if it was emptied, and `undefined` if the
 * form did not hold it. With a source it gives items, and refuses values that the source does not know.
 *
 * @example
 * const assignees = await readSelection(await c.req.formData(), 'assignees', people)
 */
export function readSelection(
  form: Submitted,
  name: string,
  source: Source,
  options?: ReadSelectionOptions,
): Promise<Item[] | undefined>
export function readSelection(
  form: Submitted,
  name: string,
  source?: undefined,
  options?: ReadSelectionOptions,
): Promise<string[] | undefined>
export async function readSelection(
  form: Submitted,
  name: string,
  source?: Source,
  { required = false, max = MAX_VALUES }: ReadSelectionOptions = {},
): Promise<Item[] | string[] | undefined> {
  if (form instanceof Promise) throw new WinnowError('readSelection', 'the form is a promise. Await it first.')
  const messages = useMessages('selectPanel')
  const locale = useLocale()
  const submitted = selectionIn(form, name)
  if (required && !submitted?.length) throw new SelectionError(name, messages.required)
  if (!submitted) return undefined

  const values = new Set<string>()
  for (const value of submitted) {
    if (typeof value !== 'string') throw new SelectionError(name, messages.notText)
    values.add(value)
    if (values.size > MAX_VALUES)
      throw new SelectionError(name, format(messages.overLimit, { count: MAX_VALUES }, locale))
  }
  if (values.size > max) throw new SelectionError(name, format(messages.max, { count: max }, locale))
  if (!source || values.size === 0) return [...values]

  const known = new Map((await source.lookup([...values])).map((item) => [`${item.value}`, item]))
  return [...values].map((value) => {
    const item = known.get(value)
    if (item) return item
    const quoted = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value
    throw new SelectionError(name, format(messages.unknown, { value: quoted }, locale))
  })
}
