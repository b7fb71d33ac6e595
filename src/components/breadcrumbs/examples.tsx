import type { JSX } from 'hono/jsx/jsx-runtime'
import { Breadcrumbs } from 'winnow-ui'

/** A trail */
export const Trail = (): JSX.Element => (
  <Breadcrumbs
    label="Place in the settings"
    items={[
      { label: 'Settings', href: '?at=settings' },
      { label: 'Labels', href: '?at=labels' },
      { label: 'good first issue' },
    ]}
  />
)
