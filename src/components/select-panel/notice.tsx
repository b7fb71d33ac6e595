import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { Button } from '../button/view.js'
import type { Notice as NoticeName } from './parts.js'

interface NoticeProps {
  name: NoticeName
  /** `state` fills the list, `banner` stands above it, and `error` under the show button. */
  look: 'state' | 'banner' | 'error'
  visual?: Child
  retry?: { action: 'retry' | 'resave'; label: string }
  children?: Child
}

/** A message that the element shows and speaks when its time comes. */
export function Notice({ name, look, visual, retry, children }: NoticeProps): JSX.Element {
  const Tag = look === 'error' ? 'span' : 'div'
  return (
    <Tag class={`wn-select-panel-${look}`} role={look === 'error' ? 'alert' : undefined} data-wn={name} hidden>
      {visual}
      <Tag class="wn-select-panel-text">{children}</Tag>
      {retry && (
        <Button variant="default" size="small" data-wn={retry.action}>
          {retry.label}
        </Button>
      )}
    </Tag>
  )
}
