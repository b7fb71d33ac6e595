import type { MiddlewareHandler } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { csrf } from 'hono/csrf'
import { HTTPException } from 'hono/http-exception'
import { secureHeaders } from 'hono/secure-headers'

const MAX_BODY_BYTES = 1024 * 1024

/** What every page and form of the demo sits behind. */
export const guards: MiddlewareHandler[] = [
  secureHeaders({
    contentSecurityPolicy: {
      defaultSrc: ["'self'"],
      baseUri: ["'none'"],
      formAction: ["'self'"],
      frameAncestors: ["'none'"],
    },
    // Under the default, no-referrer, a form sends `Origin: null`.
    referrerPolicy: 'same-origin',
    strictTransportSecurity: false,
  }),
  // A browser names the origin of every POST. A request that names none, such as curl's, is not cross-site.
  (c, next) => (c.req.header('Origin') || c.req.header('Sec-Fetch-Site') ? csrf()(c, next) : next()),
  bodyLimit({
    maxSize: MAX_BODY_BYTES,
    onError(c) {
      // The rest of the body is never read, so the connection cannot carry another request.
      c.header('Connection', 'close')
      throw new HTTPException(413, { message: 'The form is larger than 1 MiB, the most that the demo accepts.' })
    },
  }),
]
