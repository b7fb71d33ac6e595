import type { Child } from 'hono/jsx'
import type { HtmlEscapedString } from 'hono/utils/html'
import { requestStorage, ScopeContext, useScope } from './current.js'
import type { Scope } from './scope.js'

type Rendered = HtmlEscapedString | Promise<HtmlEscapedString>

const within = (value: Scope, children: Child): Rendered => ScopeContext({ value, children: [children] }) as Rendered

/** Renders `children` with `scope` in force. */
export function provide(scope: Scope, children: Child): Rendered {
  const outer = useScope()
  const rendered = within(scope, children)
  // Without AsyncLocalStorage, Hono keeps a value until its async children are done, and later siblings would see it.
  return rendered instanceof Promise && !requestStorage ? within(outer, rendered) : rendered
}
