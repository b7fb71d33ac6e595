import { HTTPException } from 'hono/http-exception'

/** Ends a request with an error page that gives the reason. */
export function refuse(message: string, status: 400 | 422 = 400): never {
  throw new HTTPException(status, { message })
}
