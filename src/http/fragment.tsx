import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import { ItemList } from '../components/item-list/view.js'
import { withRequestSettings } from '../config/settings.js'
import { WinnowError } from '../html/error.js'
import { render } from '../html/render.js'
import { CursorError } from '../sources/cursor-error.js'
import { MAX_PAGE_SIZE, MAX_SEARCH_LENGTH, PAGE_SIZE } from '../sources/limits.js'
import type { Source } from '../sources/types.js'

export interface FragmentResponseOptions {
  /** For how many seconds the person's own browser may reuse the answer. @default 5 */
  maxAge?: number
}

export interface FragmentOptions extends FragmentResponseOptions {
  /** Rows on a page. @default 50 */
  limit?: number
}

const headersFor = ({ maxAge = 5 }: FragmentResponseOptions): Record<string, string> => ({
  'Content-Type': 'text/fragment+html; charset=utf-8',
  'Cache-Control': maxAge > 0 ? `private, max-age=${Math.ceil(maxAge)}` : 'no-store',
  // Whoever signs in next on this browser gets rows of their own.
  Vary: 'Cookie, Authorization',
  'X-Content-Type-Options': 'nosniff',
})

/**
 * Answers a panel's request from a route of your own.
 *
 * @example
 * app.get('/people', (c) => fragmentResponse(<ItemList items={find(c.req.query('q'))} />))
 */
export async function fragmentResponse(list: Child, options: FragmentResponseOptions = {}): Promise<Response> {
  return new Response(await render(list), { headers: headersFor(options) })
}

const isPageSize = (size: number): boolean => Number.isInteger(size) && size >= 1 && size <= MAX_PAGE_SIZE

export function requirePageSize(component: string, size: number): void {
  if (!isPageSize(size)) throw new WinnowError(component, `\`limit\` is a whole number from 1 to ${MAX_PAGE_SIZE}.`)
}

/** Answers a request for rows with the list that `search` finds for its `q`, or with the refusal that it gives. */
export async function answerSearch(
  c: Context,
  maxLength: number,
  options: FragmentResponseOptions,
  search: (query: string, signal: AbortSignal) => Promise<{ list: Child } | Response>,
): Promise<Response> {
  const query = c.req.query('q') ?? ''
  if (query.length > maxLength) {
    return c.text(`q is too long: ${query.length} characters, and the limit is ${maxLength}.`, 400)
  }
  const { signal } = c.req.raw
  try {
    const found = await search(query, signal)
    if (!('list' in found)) return found
    // Through the context, which keeps the headers that earlier middleware set.
    return c.body(await render(withRequestSettings(c, found.list)), 200, headersFor(options))
  } catch (error) {
    // Nobody is listening, and it is no fault of the server's.
    if (signal.aborted) return new Response(null, { status: 499 })
    throw error
  }
}

/**
 * A route that serves a source to a panel. For data that depends on the request, pass a function.
 *
 * @example
 * app.get('/people', fragment((c) => peopleOf(c.var.org)))
 */
export function fragment<C extends Context = Context>(
  source: Source | ((c: C) => Source | Promise<Source>),
  { limit: pageSize = PAGE_SIZE, ...options }: FragmentOptions = {},
): (c: C) => Promise<Response> {
  if (typeof source !== 'function' && typeof source?.search !== 'function') {
    throw new WinnowError('fragment', 'give it a source, such as listSource(items), or a function that returns one.')
  }
  requirePageSize('fragment', pageSize)

  return (c) =>
    answerSearch(c, MAX_SEARCH_LENGTH, options, async (query, signal) => {
      const limit = Number(c.req.query('limit') ?? pageSize)
      if (!isPageSize(limit)) return c.text(`limit must be a whole number from 1 to ${MAX_PAGE_SIZE}.`, 400)
      try {
        const chosen = typeof source === 'function' ? await source(c) : source
        const cursor = c.req.query('cursor') || undefined
        const { items, next, total } = await chosen.search({ query, limit, cursor, signal })
        return { list: <ItemList items={items} next={next} total={total} /> }
      } catch (error) {
        if (error instanceof CursorError) return c.text(error.message, 400)
        throw error
      }
    })
}
