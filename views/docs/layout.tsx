import type { MiddlewareHandler } from 'hono'
import { raw } from 'hono/html'
import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { jsxRenderer, useRequestContext } from 'hono/jsx-renderer'
import { Assets, Dialog, FilterInput, IconButton, useRootAttributes } from 'winnow-ui'
import type { Manual } from 'winnow-ui/mcp'
import { readSwitches } from '../../server/docs/switches.js'
import { SiteHeader } from '../site-header.js'
import { Contents } from './contents.js'
import { Switches } from './switches.js'

/** With the scripts switch off, the page links the kit's styles alone. */
function KitAssets(): JSX.Element {
  if (readSwitches(useRequestContext()).scripts === 'on') return <Assets htmx />
  return raw(String(<Assets />).replace(/<script.*?<\/script>/g, ''))
}

function Document({ title, head, children }: { title?: string; head?: Child; children: Child }): JSX.Element {
  return (
    <html data-color-mode="auto" {...useRootAttributes()} lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title} · Winnow manual`}</title>
        <link rel="icon" href="/favicon.svg" />
        <KitAssets />
        <link rel="stylesheet" href="/demo.css" />
        <link rel="stylesheet" href="/docs/manual.css" />
        <link rel="stylesheet" href="/docs/prose.css" />
        {head}
      </head>
      <body class="manual">{children}</body>
    </html>
  )
}

/** The frame of the manual's pages: its search, its switches and its contents. */
export function manualLayout({ pages, filter }: Manual): MiddlewareHandler {
  return jsxRenderer(({ children, title, head }, c) => {
    const isSearch = c.req.path === '/docs/search' && !c.error
    return (
      <Document title={title} head={head}>
        <a class="skip-link" href="#main">
          Skip to content
        </a>
        <SiteHeader current={(href) => (href === '/docs' ? 'true' : undefined)} />
        <div class="manual-frame">
          <div class="manual-sidebar">
            <Contents pages={pages} path={c.req.path} />
          </div>
          <section class="manual-tools" aria-label="Search and switches">
            <IconButton
              class="manual-menu"
              icon="three-bars"
              label="Contents"
              command="show-modal"
              commandfor="manual-contents"
            />
            <Dialog id="manual-contents" title="Contents" variant="drawer" size="small">
              <Contents pages={pages} path={c.req.path} />
            </Dialog>
            <search>
              <form action="/docs/search">
                <FilterInput
                  id="manual-search"
                  label="Search the manual"
                  placeholder="Search the manual"
                  filter={filter}
                  src="/docs/suggest"
                  value={isSearch ? c.req.query('q') : ''}
                  autoUpdate={isSearch ? '#results,#result-count' : undefined}
                  recent="manual"
                />
              </form>
            </search>
            <Switches switches={readSwitches(c)} url={c.req.url} />
          </section>
          <main id="main">{children}</main>
        </div>
      </Document>
    )
  })
}

/** A page with one example and nothing else. */
export const frameLayout: MiddlewareHandler = jsxRenderer(({ children, title }) => (
  <Document title={title}>
    <main class="example-alone" aria-label={title}>
      <h1 class="wn-sr-only">{title}</h1>
      {children}
    </main>
  </Document>
))
