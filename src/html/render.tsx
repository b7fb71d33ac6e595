import type { Child } from 'hono/jsx'
import { HtmlEscapedCallbackPhase, resolveCallback } from 'hono/utils/html'

/**
 * Renders components to HTML, for servers and template engines other than Hono's.
 *
 * @example
 * const html = await render(<SelectPanel name="sort" title="Sort" items={orders} />)
 */
export async function render(node: Child): Promise<string> {
  // biome-ignore lint/complexity/noUselessFragments: the fragment escapes plain strings and flattens lists
  return String(await resolveCallback(<>{node}</>, HtmlEscapedCallbackPhase.Stringify, false, {}))
}
