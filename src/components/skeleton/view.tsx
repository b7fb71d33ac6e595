import type { JSX } from 'hono/jsx/jsx-runtime'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useMessages, useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'

export interface SkeletonProps extends Attributes, OwnSettings {
  /** The shape of what is coming. @default 'text' */
  variant?: 'text' | 'avatar' | 'box'
  /** How many lines of text, from 1 to 100. @default 1 */
  lines?: number
  /** What a screen reader says. `null` hides the skeleton from it, as for all but one of a group. @default 'Loading…' */
  label?: string | null
  /** Extra classes. */
  classNames?: ClassNames<'root' | 'shape'>
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Skeleton: SkeletonProps
  }
}

const MOST_LINES = 100

/**
 * Holds the place of content that is loading.
 *
 * @example
 * <div hx-get="/activity" hx-trigger="load"><Skeleton lines={3} /></div>
 */
export function Skeleton(props: SkeletonProps): JSX.Element {
  const scoped = withOwnSettings(Skeleton, props)
  if (scoped) return scoped
  const {
    variant = 'text',
    lines = 1,
    label = useMessages('common').loading,
    classNames,
    ...rest
  } = useProps('Skeleton', props)
  if (!Number.isInteger(lines) || lines < 1 || lines > MOST_LINES)
    throw new WinnowError('Skeleton', `\`lines\` is ${lines}. Give a whole number from 1 to ${MOST_LINES}.`)
  const spoken = label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': 'true' }
  return (
    <span
      {...spoken}
      {...forward('Skeleton', rest)}
      class={classes('wn-skeleton', classNames?.root, rest.class)}
      data-variant={variant}
    >
      {Array.from({ length: variant === 'text' ? lines : 1 }, () => (
        <span class={classes('wn-skeleton-shape', classNames?.shape)} />
      ))}
    </span>
  )
}
