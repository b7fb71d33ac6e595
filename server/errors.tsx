import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { ErrorPage } from '../views/error.js'

/** A page for a person, and the bare reason for a script. */
function explain(
  c: Context,
  status: ContentfulStatusCode,
  title: string,
  reason: string,
): Response | Promise<Response> {
  c.status(status)
  if (!c.req.header('Accept')?.includes('text/html')) return c.text(reason)
  return c.render(<ErrorPage title={title} reason={reason} />, { title })
}

export const notFound = (c: Context): Response | Promise<Response> =>
  explain(c, 404, 'Page not found', 'There is nothing at this address.')

export function onError(error: Error, c: Context): Response | Promise<Response> {
  if (error instanceof HTTPException) {
    const refusal = error.status === 404 ? 'Page not found' : 'The request was refused'
    const title = error.status < 500 ? refusal : 'The server cannot answer now'
    return error.message ? explain(c, error.status, title, error.message) : error.getResponse()
  }
  // A client that has left is no fault of the server's.
  if (c.req.raw.signal.aborted) return c.body(null, 408)
  console.error(error)
  return explain(c, 500, 'Something went wrong', 'The server met an error. Its log has the details.')
}
