import type { JSX } from 'hono/jsx/jsx-runtime'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useMessages, useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'

export interface SpinnerProps extends Attributes, OwnSettings {
  /** 16, 32 or 64 px. @default 'medium' */
  size?: 'small' | 'medium' | 'large'
  /** What a screen reader says. `null` hides the spinner from it, where other text already tells. @default 'Loading…' */
  label?: string | null
  /** Extra classes. */
  classNames?: ClassNames<'root'>
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Spinner: SpinnerProps
  }
}

/**
 * Shows that something is on its way.
 *
 * @example
 * <Spinner size="small" label="Saving" />
 */
export function Spinner(props: SpinnerProps): JSX.Element {
  const scoped = withOwnSettings(Spinner, props)
  if (scoped) return scoped
  const { size, label = useMessages('common').loading, classNames, ...rest } = useProps('Spinner', props)
  const spoken = label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': 'true' }
  return (
    <span
      {...spoken}
      {...forward('Spinner', rest)}
      class={classes('wn-spinner', classNames?.root, rest.class)}
      data-size={size}
    />
  )
}
