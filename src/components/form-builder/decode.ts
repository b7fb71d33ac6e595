import { type Shape, UNKNOWN } from './shape.js'
import { type Branch, emptyBranch } from './submission.js'

const INDEX = /^\d+$/
const ZONELESS_TIME = /T[\d:.]+$/

export const isOn = (text: string): boolean => !/^(?:|0|false|off|no)$/i.test(text)

/** A list's rows in order. Their numbers may have gaps, where a person removed a row. */
export const rowsOf = (branch: Branch): [string, Branch][] =>
  [...branch.children].filter(([key]) => INDEX.test(key)).sort(([a], [b]) => Number(a) - Number(b))

const isBlank = (branch: Branch): boolean =>
  branch.values.every((value) => value === '') && [...branch.children.values()].every(isBlank)

/** Text that does not convert stays text, so that the validator refuses it in its own words. */
function convert(value: string | File, { kind, verbatim }: Shape): unknown {
  if (typeof value !== 'string' || verbatim?.includes(value)) return value
  if (kind === 'boolean') return isOn(value)
  if (kind === 'number' || kind === 'bigint' || kind === 'date') {
    if (value.trim() === '') return undefined
    if (kind === 'bigint') return /^-?\d{1,100}$/.test(value) ? BigInt(value) : value
    const converted = kind === 'number' ? Number(value) : new Date(ZONELESS_TIME.test(value) ? `${value}Z` : value)
    // `Date` turns 30 February into a day in March.
    const rolledOver = kind === 'date' && new Date(value.slice(0, 10)).toJSON()?.slice(0, 10) !== value.slice(0, 10)
    return Number.isFinite(Number(converted)) && !rolledOver ? converted : value
  }
  return value
}

/** Whether a field that was sent picks this alternative of a union, as `kind=card` does. */
function isPicked(variant: Shape, branch: Branch): boolean {
  const choices = [...(variant.fields?.() ?? [])].filter(
    ([key, { kind, allowed }]) => allowed && kind !== 'boolean' && branch.children.get(key)?.values[0],
  )
  return (
    choices.length > 0 &&
    choices.every(([key, { allowed }]) => allowed?.includes(String(branch.children.get(key)?.values[0])))
  )
}

function decodeGroup(branch: Branch, shape: Shape): Record<string, unknown> {
  const variant = shape.variants?.find((one) => isPicked(one, branch))
  const fields = (variant ?? shape).fields?.() ?? new Map<string, Shape>()
  const group: Record<string, unknown> = {}
  for (const key of new Set([...fields.keys(), ...branch.children.keys()])) {
    const field = fields.get(key) ?? shape.item?.() ?? UNKNOWN
    const sent = branch.children.get(key)
    // An optional field that the form lacks stays out. An unticked checkbox sends nothing, and is false.
    if (sent || field.kind === 'boolean' || field.blank?.value !== undefined || !field.blank) {
      group[key] = decode(sent ?? emptyBranch(), field)
    }
  }
  return group
}

/** Turns submitted text into what a schema of this shape expects. */
export function decode(branch: Branch, shape: Shape): unknown {
  const { values, children } = branch
  const unknown = shape.kind === 'unknown'
  const numbered = children.size > 0 && rowsOf(branch).length === children.size
  if (shape.kind === 'list' || (unknown && (branch.list || branch.panel || numbered))) {
    const item = (index: number): Shape => shape.item?.(index) ?? UNKNOWN
    const rows = rowsOf(branch).map(([, row], index) => decode(row, item(index)))
    const repeated = values.filter((value) => value !== '')
    return [...rows, ...repeated.map((value, index) => convert(value, item(rows.length + index)))]
  }
  if (shape.kind === 'boolean') {
    const last = values.at(-1)
    return last === '' && shape.blank ? shape.blank.value : convert(last ?? '', shape)
  }
  if (shape.blank && isBlank(branch)) return shape.blank.value
  if (shape.kind === 'group' || children.size > 0) return decodeGroup(branch, shape)
  if (values.length > 1) return values
  const [value = branch.panel ? '' : undefined] = values
  // A browser sends line breaks as CRLF and htmx as LF, while `maxlength` counts each as one character.
  return value === undefined
    ? undefined
    : convert(typeof value === 'string' ? value.replaceAll('\r\n', '\n') : value, shape)
}
