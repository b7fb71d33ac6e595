import type { MiddlewareHandler } from 'hono'
import type { Child } from 'hono/jsx'
import { jsxRenderer } from 'hono/jsx-renderer'
import { Assets } from 'winnow-ui'
import { SiteHeader } from './site-header.js'

declare module 'hono' {
  interface ContextRenderer {
    // biome-ignore lint/style/useShorthandFunctionType: only an interface merges with Hono's
    (content: string | Promise<string>, page?: { title?: string; head?: Child }): Response | Promise<Response>
  }
}

/** The frame of every page. A route fills `<main>` with `c.render(content, { title })`. */
export const layout: MiddlewareHandler = jsxRenderer(({ children, title, head }, c) => (
  <html lang="en" data-color-mode="auto">
    <head>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>{title ? `${title} · Winnow` : 'Winnow'}</title>
      <link rel="icon" href="/favicon.svg" />
      <Assets htmx />
      <link rel="stylesheet" href="/demo.css" />
      {head}
    </head>
    <body>
      <a class="skip-link" href="#main">
        Skip to content
      </a>
      <SiteHeader current={(href) => (`${c.req.path}/`.startsWith(`${href}/`) ? 'page' : undefined)} />
      <main id="main">{children}</main>
    </body>
  </html>
))
