import type { Context } from 'hono'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { withRequestSettings } from '../../config/settings.js'

/** Renders `content` in the app's own layout, for people without scripts. Many layouts take a `title`. */
export function renderPage(c: Context, content: JSX.Element, title: string): Response | Promise<Response> {
  const inLayout = c.render as (content: JSX.Element, props?: object) => Response | Promise<Response>
  return inLayout(withRequestSettings(c, content), { title })
}
