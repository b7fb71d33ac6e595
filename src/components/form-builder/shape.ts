import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'

/**
 * What a schema expects in one place. A form sends only text, and Standard Schema cannot say where a list, a number
 * or a boolean belongs, so this is read from the validator's own description. Parts are lazy, for recursive schemas.
 */
export interface Shape {
  kind: 'unknown' | 'text' | 'number' | 'bigint' | 'boolean' | 'date' | 'list' | 'group'
  /** What stands for an empty field, if the schema allows one. */
  blank?: { value: null | undefined }
  /** A group's named fields. */
  fields?: () => Map<string, Shape>
  /** A list's items, a tuple's by their place, or a record's values. */
  item?: (index?: number) => Shape
  /** The alternatives of a union. */
  variants?: Shape[]
  /** The only texts that a literal or an enum allows. */
  allowed?: string[]
  /** Texts that are not converted, because a union allows them beside its number, boolean or date. */
  verbatim?: string[]
}

export const UNKNOWN: Shape = { kind: 'unknown' }

/** A schema's description: Zod 4's `def`, a Valibot schema or JSON Schema. They agree on most of their words. */
type Definition = Record<string, unknown>

const KINDS: Record<string, Shape['kind']> = {
  number: 'number',
  integer: 'number',
  bigint: 'bigint',
  boolean: 'boolean',
  date: 'date',
  any: 'unknown',
  unknown: 'unknown',
  custom: 'unknown',
  transform: 'unknown',
}

const isObject = (value: unknown): value is Definition => Object(value) === value

function merge(shapes: Shape[]): Shape {
  const present = shapes.filter((shape) => shape.kind !== 'unknown' || !shape.blank)
  const blank = shapes.find((shape) => shape.blank)?.blank
  const [first = UNKNOWN] = present
  if (present.some((shape) => shape.kind !== first.kind)) {
    const words = present.filter(({ kind, allowed }) => kind === 'text' && allowed)
    if (words.length > 0) {
      const others = merge(present.filter((shape) => !words.includes(shape)))
      const verbatim = [...words.flatMap(({ allowed = [] }) => allowed), ...(others.verbatim ?? [])]
      if (others.kind !== 'group') return { ...others, blank, verbatim }
    }
    return { ...(present.find((shape) => shape.kind === 'list') ?? { kind: 'text' }), blank }
  }
  return { ...first, blank, fields: () => new Map(present.flatMap((shape) => [...(shape.fields?.() ?? [])])) }
}

function read(schema: unknown): Shape {
  if (!isObject(schema)) return UNKNOWN
  const def = (isObject(schema._zod) ? schema._zod.def : schema) as Definition
  const { type } = def
  if (Array.isArray(type)) return merge(type.map((one) => read({ ...def, type: one })))
  if (type === 'null' || type === 'undefined')
    return { ...UNKNOWN, blank: { value: type === 'null' ? null : undefined } }

  const inner = def.innerType ?? def.wrapped ?? def.in ?? (type === 'lazy' && (def.getter as () => unknown)())
  if (inner) {
    const shape = read(inner)
    if (type === 'nullable' || type === 'nullish') return { ...shape, blank: { value: null } }
    if (/^non/.test(String(type))) return { ...shape, blank: undefined }
    return /optional|default|prefault|undefinedable/.test(String(type))
      ? { ...shape, blank: { value: undefined } }
      : shape
  }
  const options = def.anyOf ?? def.oneOf ?? def.allOf ?? (def.left ? [def.left, def.right] : def.options)
  if (Array.isArray(options) && options.every(isObject)) {
    const parts = options.map(read)
    const isIntersection = def.allOf || /^intersect/.test(String(type))
    return { ...merge(parts), variants: isIntersection ? undefined : parts, allowed: undefined }
  }

  const entries = def.shape ?? def.entries ?? def.properties
  if (/object$|^object/.test(String(type)) && isObject(entries)) {
    const required = def.properties && ((def.required ?? []) as string[])
    const isOptional = (key: string): boolean => Array.isArray(required) && !required.includes(key)
    const field = ([key, value]: [string, unknown]): [string, Shape] => [
      key,
      { ...(isOptional(key) && { blank: { value: undefined } }), ...read(value) },
    ]
    return { kind: 'group', fields: () => new Map(Object.entries(entries).map(field)) }
  }
  if (type === 'record') return { kind: 'group', item: () => read(def.valueType ?? def.value) }
  if (/array|tuple/.test(String(type))) {
    const places = def.prefixItems ?? def.items
    const rest = def.element ?? def.item ?? def.rest ?? def.items
    return { kind: 'list', item: (index = 0) => read((Array.isArray(places) && places[index]) || rest) }
  }
  if (type === 'literal' || type === 'picklist' || type === 'enum' || def.enum || 'const' in def) {
    const values = Object.values(
      (def.values ?? def.options ?? def.enum ?? def.entries ?? [def.literal ?? def.const]) as object,
    )
    const shape = merge(values.map((value) => read({ type: value === null ? 'null' : typeof value })))
    return { ...shape, allowed: values.map(String) }
  }
  return typeof type === 'string' ? { kind: KINDS[type] ?? 'text' } : UNKNOWN
}

/** The shape of a Zod 4 or Valibot schema, or of any that offers Standard JSON Schema. Others are unknown. */
export function shapeOf(schema: StandardSchemaV1): Shape {
  const standard = schema['~standard'] as StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props>
  if ('_zod' in schema || '~run' in schema) return read(schema)
  try {
    return read(standard.jsonSchema?.input({ target: 'draft-2020-12' }))
  } catch {
    // A converter throws on a type that JSON lacks.
    return UNKNOWN
  }
}
