import { useContext } from 'hono/jsx'
import { RequestContext } from 'hono/jsx-renderer'

const countsByRequest = new WeakMap<object, Map<string, number>>()

/** Makes text fit for an id, and for a list of ids. */
export const toId = (text: string): string => text.replace(/[^\p{L}\p{N}_-]+/gu, '-')

/** A function that numbers an id when `c.render()` meets it again, as in a page with a form on each row. */
export function useIdMaker(): (wanted: string) => string {
  const request = useContext(RequestContext)
  return (wanted) => {
    const id = toId(wanted)
    if (!request) return id
    const counts = countsByRequest.get(request) ?? new Map<string, number>()
    const count = (counts.get(id) ?? 0) + 1
    countsByRequest.set(request, counts.set(id, count))
    return count === 1 ? id : `${id}--${count}`
  }
}
