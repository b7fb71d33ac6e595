import { raw } from 'hono/html'
import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import type { HtmlEscapedString } from 'hono/utils/html'

/** Renders `node` before the markup around it, which can then use what the components in `node` reported. */
export function renderFirst(node: JSX.Element, around: (html: HtmlEscapedString) => Child): JSX.Element {
  const finish = (html: HtmlEscapedString): JSX.Element => <>{around(raw(html, html.callbacks))}</>
  const html = node.toString() as JSX.Element
  return html instanceof Promise ? html.then(finish) : finish(html)
}
