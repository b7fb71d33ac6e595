import type { Context } from 'hono'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { scopeOfRequest } from '../../config/current.js'
import { provide } from '../../config/provide.js'
import { narrow, type Scope } from '../../config/scope.js'

/** The request's settings, in the language that the form was rendered in. */
export function scopeOfForm(c: Context, locale: string | null | undefined): Scope {
  const scope = scopeOfRequest(c)
  if (!locale || locale === scope.locale.tag || locale.length > 35) return scope
  try {
    return narrow('', scope, { locale })
  } catch {
    return scope
  }
}

/** Renders `content` in the app's own layout, for people without scripts. Many layouts take a `title`. */
export function renderPage(
  c: Context,
  scope: Scope,
  content: JSX.Element,
  title: string,
): Response | Promise<Response> {
  const inLayout = c.render as (content: JSX.Element, props?: object) => Response | Promise<Response>
  return inLayout(provide(scope, content), { title })
}
