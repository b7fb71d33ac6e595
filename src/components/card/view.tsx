import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { type HeadingLevel, heading } from './heading.js'

export interface CardProps extends Attributes, OwnSettings {
  /** The heading. */
  title?: string
  /** The heading's level. @default 2 */
  headingLevel?: HeadingLevel
  /** Buttons or links beside the heading. */
  actions?: Child
  /** What stands below the content. */
  footer?: Child
  /** `'none'` lets a list or a table reach the edges. @default 'normal' */
  padding?: 'normal' | 'none'
  /** Extra classes. */
  classNames?: ClassNames<'root' | 'header' | 'title' | 'body' | 'footer'>
  /** The content. */
  children?: Child
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Card: CardProps
  }
}

/**
 * A bordered section with an optional header and footer.
 *
 * @example
 * <Card title="Members" actions={<Button>Invite</Button>}>…</Card>
 */
export function Card(props: CardProps): JSX.Element {
  const scoped = withOwnSettings(Card, props)
  if (scoped) return scoped
  const { title, headingLevel = 2, actions, footer, padding, classNames, children, ...rest } = useProps('Card', props)
  return (
    <section {...forward('Card', rest)} class={classes('wn-card', classNames?.root, rest.class)}>
      {(title || actions) && (
        <header class={classes('wn-card-header', classNames?.header)}>
          {title && heading('Card', headingLevel, classes('wn-card-title', classNames?.title), title)}
          {actions}
        </header>
      )}
      <div class={classes('wn-card-body', classNames?.body)} data-padding={padding}>
        {children}
      </div>
      {footer && <footer class={classes('wn-card-footer', classNames?.footer)}>{footer}</footer>}
    </section>
  )
}
