import { HTTPException } from 'hono/http-exception'
import { LAST_QUERY, NEW_QUERY, MARKER as PANEL_MARKER, SEARCH } from '../select-panel/submitted.js'

/** Submitted fields, or a record such as a database row or the result of `c.req.parseBody({ all: true })`. */
export type FormValues = FormData | URLSearchParams | object

export type Entry = [name: string, value: string | File]

/** Like a panel's marker, its value names a control that is in the form, though it may send nothing. */
export const LIST_MARKER = '_list'

const MAX_DEPTH = 16

/** The fields under one name. */
export interface Branch {
  values: (string | File)[]
  children: Map<string, Branch>
  /** A SelectPanel has this name. */
  panel?: boolean
  /** It is a list whatever the schema says. */
  list?: boolean
}

/** `a[b][0]` and `a.b.0` are one name. `tags[]` is `tags`. */
export const segmentsOf = (name: string): string[] => name.split(/[.[\]]+/).filter(Boolean)

export const isSubmission = (values: FormValues | undefined): values is FormData | URLSearchParams =>
  values instanceof FormData || values instanceof URLSearchParams

function flatten(name: string, value: unknown, parents: unknown[]): Entry[] {
  if (value === null || value === undefined || typeof value === 'function' || parents.includes(value)) return []
  if (value instanceof Blob) return [[name, value as File]]
  if (value instanceof Date) return [[name, value.toJSON() ?? '']]
  // An object with a text of its own, such as a Temporal date or a decimal, is one value.
  const hasText =
    !Array.isArray(value) && typeof value.toString === 'function' && value.toString !== Object.prototype.toString
  if (typeof value !== 'object' || hasText) return [[name, String(value)]]
  const list = Array.isArray(value)
  if (list && value.length === 0) return [[LIST_MARKER, name]]
  return Object.entries(value).flatMap(([key, part]) => {
    const repeats = list && (typeof part !== 'object' || part instanceof Blob)
    return flatten(repeats ? name : `${name}${name && '.'}${key}`, part, [...parents, value])
  })
}

export const entriesOf = (values: FormValues): Entry[] => (isSubmission(values) ? [...values] : flatten('', values, []))

export const emptyBranch = (): Branch => ({ values: [], children: new Map() })

/** Sorts fields by the parts of their names. */
export function toTree(entries: Entry[]): Branch {
  const root = emptyBranch()
  const reach = (name: string): Branch => {
    const segments = segmentsOf(name)
    if (segments.length > MAX_DEPTH) {
      throw new HTTPException(400, { message: `A field's name has more than ${MAX_DEPTH} parts.` })
    }
    if (segments.includes('__proto__') || segments.length === 0) return emptyBranch()
    return segments.reduce((parent, segment) => {
      const branch = parent.children.get(segment) ?? emptyBranch()
      parent.children.set(segment, branch)
      return branch
    }, root)
  }
  for (const [name, value] of entries) {
    if (name === SEARCH || name.startsWith(NEW_QUERY) || name.startsWith(LAST_QUERY)) continue
    const isMarker = name === PANEL_MARKER || name === LIST_MARKER
    const field = isMarker ? String(value) : name
    const branch = reach(field)
    if (name === LIST_MARKER || field.endsWith('[]')) branch.list = true
    if (name === PANEL_MARKER) branch.panel = true
    // A file input with nothing chosen sends a nameless, empty file.
    if (!isMarker && (typeof value === 'string' || value.name || value.size)) branch.values.push(value)
  }
  return root
}

export const branchAt = (root: Branch, name: string): Branch | undefined =>
  segmentsOf(name).reduce<Branch | undefined>((branch, segment) => branch?.children.get(segment), root)
