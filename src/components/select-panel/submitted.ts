/** A form as it reached the server: `await c.req.formData()`, a URL's `searchParams`, or a parsed body. */
export type Submitted = FormData | URLSearchParams | Record<string, unknown>

export const MARKER = '_panel'
/** The button that asks for a round trip. Its value is the panel's name, or empty when Enter pressed it. */
export const SEARCH = '_search'
/** These come before a panel's name in the name of its filter: untouched, and as filled in by the last round trip. */
export const NEW_QUERY = '_query:'
export const LAST_QUERY = '_again:'

const isFormLike = (form: Submitted): form is FormData | URLSearchParams => typeof form.getAll === 'function'

function valuesIn(form: Submitted, name: string): unknown[] {
  if (isFormLike(form)) return form.getAll(name)
  return Object.hasOwn(form, name) ? [form[name] ?? []].flat() : []
}

/** The values of a panel, or nothing if the form did not hold the panel. An empty value stands for "none". */
export function selectionIn(form: Submitted, name: string): unknown[] | undefined {
  const values = valuesIn(form, name)
  if (values.length === 0 && !valuesIn(form, MARKER).includes(name)) return undefined
  return values.filter((value) => value !== '')
}

/** Which panel a round trip is for, and its filter's text. */
export function searchIn(form: Submitted): { name: string; query: string } | undefined {
  const [pressed] = valuesIn(form, SEARCH)
  if (typeof pressed !== 'string') return undefined
  const fields = isFormLike(form) ? [...form.keys()] : Object.keys(form)
  for (const prefix of [NEW_QUERY, LAST_QUERY]) {
    for (const field of new Set(fields.filter((each) => each.startsWith(prefix)))) {
      const name = field.slice(prefix.length)
      const query = String(valuesIn(form, field)[0] ?? '')
      if (pressed ? name === pressed : query.trim()) return { name, query }
    }
  }
  return undefined
}

/**
 * Whether a form was posted only to search a panel without scripts. Then save nothing, and render the form again
 * with `submitted`.
 *
 * @example
 * if (isPanelSearch(form)) return c.render(<NewIssue submitted={form} />)
 */
export const isPanelSearch = (form: Submitted): boolean => searchIn(form) !== undefined
