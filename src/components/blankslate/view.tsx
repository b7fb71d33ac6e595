import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { Icon, type IconRef } from '../../icons/icon.js'
import { type HeadingLevel, heading } from '../card/heading.js'

export interface BlankslateProps extends Attributes {
  /** What is missing. */
  title: string
  /** The title's heading level. @default 2 */
  headingLevel?: HeadingLevel
  /** An icon above the title. */
  icon?: IconRef
  /** Buttons or links that lead on. */
  actions?: Child
  /** Draws a border around it. @default false */
  border?: boolean
  /** Extra classes. */
  classNames?: ClassNames<'root' | 'icon' | 'title' | 'description' | 'actions'>
  /** Why it is empty, and what to do. */
  children?: Child
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Blankslate: BlankslateProps
  }
}

/**
 * Stands where a list or a page has nothing to show.
 *
 * @example
 * <Blankslate icon="search" title="No results">Try fewer filters.</Blankslate>
 */
export function Blankslate(props: BlankslateProps): JSX.Element {
  const {
    title,
    headingLevel = 2,
    icon,
    actions,
    border,
    classNames,
    children,
    ...rest
  } = useProps('Blankslate', props)
  return (
    <div
      {...forward('Blankslate', rest)}
      class={classes('wn-blankslate', classNames?.root, rest.class)}
      data-border={border ? '' : undefined}
    >
      {icon && <Icon icon={icon} size={24} class={classNames?.icon} />}
      {heading('Blankslate', headingLevel, classes('wn-blankslate-title', classNames?.title), title)}
      {children && <div class={classes('wn-blankslate-description', classNames?.description)}>{children}</div>}
      {actions && <div class={classes('wn-blankslate-actions', classNames?.actions)}>{actions}</div>}
    </div>
  )
}
