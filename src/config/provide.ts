import type { Child } from 'hono/jsx'
import type { HtmlEscapedString } from 'hono/utils/html'
import { requestStorage, ScopeContext, useScope } from './current.js'
import { ownAttributes, surround } from './markup.js'
import { narrow, type Scope } from './scope.js'
import type { Settings } from './settings.js'

type Rendered = HtmlEscapedString | Promise<HtmlEscapedString>

const within = (value: Scope, children: Child): Rendered => ScopeContext({ value, children: [children] }) as Rendered

/** Renders `children` with `scope` in force. */
export function provide(scope: Scope, children: Child): Rendered {
  const outer = useScope()
  const rendered = within(scope, children)
  // Without AsyncLocalStorage, Hono keeps a value until its async children are done, and later siblings would see it.
  return rendered instanceof Promise && !requestStorage ? within(outer, rendered) : rendered
}

/** Renders `children` with more settings, in an element that tells the browser of them unless `wrapper` is `false`. */
export function applySettings(
  caller: string,
  settings: Settings,
  children: Child,
  wrapper: { class?: string } | false,
): Rendered {
  const outer = useScope()
  const scope = narrow(caller, outer, settings)
  const rendered = provide(scope, children)
  const attributes = ownAttributes(settings, scope, outer)
  if (!wrapper || Object.keys(attributes).length === 0) return rendered
  const wrap = (html: HtmlEscapedString): HtmlEscapedString => surround(html, { ...wrapper, ...attributes })
  return rendered instanceof Promise ? rendered.then(wrap) : wrap(rendered)
}
