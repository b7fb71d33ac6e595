import type { Context } from 'hono'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { Blankslate, Button, Toasts } from 'winnow-ui'

const STYLESHEETS = ['/demo/issue-list.css', '/demo/issue.css']

/** A page of the tracker, inside the demo's layout. */
export function renderPage(c: Context, title: string, content: JSX.Element): Response | Promise<Response> {
  const head = STYLESHEETS.map((href) => <link rel="stylesheet" href={href} />)
  return c.render(
    <div class="tracker">
      {content}
      <Toasts />
    </div>,
    { title, head },
  )
}

export function Outage({ isRead }: { isRead: boolean }): JSX.Element {
  return (
    <Blankslate
      icon="database"
      title="The database is unavailable"
      headingLevel={1}
      actions={isRead && <Button href="">Try now</Button>}
    >
      {isRead
        ? 'It is down, or took too long to answer. This page tries again every few seconds.'
        : 'Your change may not have been saved. Reload this page in a moment to send it again.'}
    </Blankslate>
  )
}
