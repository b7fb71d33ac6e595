import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { jsxRenderer } from 'hono/jsx-renderer'
import { onTestFinished } from 'vitest'
import { Assets, assets } from 'winnow-ui'

/** An app with the kit's assets, a strict CSP and a layout that passes axe. `html` holds attributes for `<html>`. */
export function createApp({ htmx = false, head = null, html = {}, csp = "default-src 'self'" } = {}) {
  const app = new Hono()
  app.use(async (c, next) => {
    await next()
    c.header('Content-Security-Policy', csp)
  })
  app.use(assets())
  app.get('/favicon.ico', (c) => c.body(null, 204))
  app.use(
    jsxRenderer(({ children }) => (
      <html lang="en" data-color-mode="auto" {...html}>
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <title>Test page</title>
          <Assets htmx={htmx} />
          {head}
        </head>
        <body>
          <main>
            <h1>Test page</h1>
            {children}
          </main>
        </body>
      </html>
    )),
  )
  return app
}

/** Serves an app on a free loopback port until the test ends, and returns its origin. */
export function listen(app): Promise<string> {
  return new Promise((resolve) => {
    const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) =>
      resolve(`http://127.0.0.1:${port}`),
    )
    onTestFinished(() => {
      server.close()
      server.closeAllConnections()
    })
  })
}

/** A promise and the function that settles it, for holding a response until the test lets it go. */
export function gate() {
  let open: () => void
  const opened = new Promise<void>((resolve) => {
    open = resolve
  })
  return { opened, open: () => open() }
}
