import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { useMessages } from '../../config/settings.js'
import { requireSafeUrl } from '../../html/url.js'
import { Button } from '../button/view.js'
import { Spinner } from '../spinner/view.js'

/** What a dialog shows before its body: a link until htmx takes over, then a spinner or an error. */
export function RemoteBody({ src, children }: { src: string; children?: Child }): JSX.Element {
  const messages = useMessages('overlays')
  // Every attribute that the page might hand down to htmx is set here.
  const request = {
    'hx-get': requireSafeUrl('Dialog', 'src', src),
    'hx-trigger': 'wn-load',
    'hx-target': 'next',
    'hx-swap': 'innerHTML',
    'hx-select': '',
    'hx-confirm': '',
    'hx-push-url': 'false',
    'hx-sync': 'drop',
    'hx-status:4xx': 'swap:none',
    'hx-status:5xx': 'swap:none',
  }
  return (
    <>
      <div class="wn-dialog-loader" {...request} data-state="idle" role="status">
        <Button href={src} hx-boost="false" data-when="idle">
          {messages.openPage}
        </Button>
        <Spinner label={useMessages('common').loading} data-when="loading" />
        <span data-when="error">{messages.loadFailed}</span>
        <Button data-when="error">{messages.retry}</Button>
      </div>
      <div class="wn-dialog-content">{children}</div>
    </>
  )
}
