import { createContext, useContext } from 'hono/jsx'
import { RequestContext } from 'hono/jsx-renderer'

const countsByRequest = new WeakMap<object, Map<string, number>>()

/** What tells a form from the others in a page. It is the same each time, as htmx finds the focus again by id. */
export const FormKeyContext = createContext('')

/** Makes text fit for an id, and for a list of ids. */
export const toId = (text: string): string => text.replace(/[^\p{L}\p{N}_-]+/gu, '-')

/** A function that numbers an id when `c.render()` meets it again, as in a page with a form on each row. */
export function useIdMaker(): (wanted: string) => string {
  const request = useContext(RequestContext)
  const formKey = useContext(FormKeyContext)
  return (wanted) => {
    const id = toId(formKey ? `${formKey}-${wanted}` : wanted)
    if (!request) return id
    const counts = countsByRequest.get(request) ?? new Map<string, number>()
    const count = (counts.get(id) ?? 0) + 1
    countsByRequest.set(request, counts.set(id, count))
    return count === 1 ? id : `${id}--${count}`
  }
}
