import { readFileSync } from 'node:fs'

const LIBRARIES = {
  'htmx 2': 'node_modules/htmx2/dist/htmx.min.js',
  'Turbo 8': 'node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js',
}

/** Options for `show` that load a library. Turbo's progress bar brings an inline style, which its CSP has to allow. */
export function using(library, routes = () => {}) {
  if (library === 'htmx 4') return { htmx: true, routes }
  return {
    csp: library === 'Turbo 8' ? "default-src 'self'; style-src 'self' 'unsafe-inline'" : undefined,
    head: (
      <>
        <meta name="htmx-config" content='{"includeIndicatorStyles":false}' />
        <script defer src="/library.js" />
      </>
    ),
    routes(app) {
      app.get('/library.js', (c) =>
        c.body(readFileSync(LIBRARIES[library]), 200, { 'Content-Type': 'text/javascript' }),
      )
      routes(app)
    },
  }
}
