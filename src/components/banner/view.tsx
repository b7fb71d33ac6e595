import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { requireOneOf } from '../../config/one-of.js'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useMessages, useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { Icon, type IconRef } from '../../icons/icon.js'

export interface BannerProps extends Attributes, OwnSettings {
  /** The kind of news. A warning or a critical banner is an `alert`, the others are a `status`. @default 'info' */
  variant?: 'info' | 'success' | 'warning' | 'critical'
  /** A bold first line. */
  title?: string
  /** An icon in place of the variant's. */
  icon?: IconRef
  /** Buttons or links at the end. */
  actions?: Child
  /** Extra classes. */
  classNames?: ClassNames<'root' | 'icon' | 'body' | 'title' | 'actions'>
  /** The message. */
  children?: Child
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Banner: BannerProps
  }
}

const LOOKS = {
  info: { tone: 'accent', icon: 'info', role: 'status' },
  success: { tone: 'success', icon: 'check-circle', role: 'status' },
  warning: { tone: 'attention', icon: 'alert', role: 'alert' },
  critical: { tone: 'danger', icon: 'stop', role: 'alert' },
} as const

/**
 * A message that stays in the page.
 *
 * @example
 * <Banner variant="warning" title="Read-only">This project is archived.</Banner>
 */
export function Banner(props: BannerProps): JSX.Element {
  const scoped = withOwnSettings(Banner, props)
  if (scoped) return scoped
  const { variant = 'info', title, icon, actions, classNames, children, ...rest } = useProps('Banner', props)
  requireOneOf('Banner', 'variant', variant, Object.keys(LOOKS))
  const look = LOOKS[variant]
  return (
    <div
      role={look.role}
      {...forward('Banner', rest)}
      class={classes('wn-banner', classNames?.root, rest.class)}
      data-variant={variant}
      data-wn-tone={look.tone}
    >
      <Icon icon={icon ?? look.icon} class={classNames?.icon} aria-label={useMessages('display')[variant]} />
      <div class={classes('wn-banner-body', classNames?.body)}>
        {title && <strong class={classes('wn-banner-title', classNames?.title)}>{title}</strong>}
        {children}
      </div>
      {actions && <div class={classes('wn-banner-actions', classNames?.actions)}>{actions}</div>}
    </div>
  )
}
