import type { Context } from 'hono'
import { type Child, useContext } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { RequestContext } from 'hono/jsx-renderer'
import { requireOneOf } from '../../config/one-of.js'
import { useMessages, useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { Icon } from '../../icons/icon.js'
import { IconButton } from '../button/view.js'
import type { ToastOptions } from './cookie.js'
import { takeToasts, VARIANTS } from './send.js'

export interface ToastProps extends Attributes, ToastOptions {
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root' | 'icon' | 'text' | 'dismiss'>
  /** The message. */
  children?: Child
}

export interface ToastsProps extends Attributes {
  /** The request, for a page that is not rendered by `c.render()`. */
  context?: Context
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root' | 'stack'>
  /** Toasts to show besides those that were sent. */
  children?: Child
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Toast: ToastProps
    Toasts: ToastsProps
  }
}

const ICONS = { info: 'info', success: 'check-circle', warning: 'alert', critical: 'stop' } as const

/**
 * One short message, inside `<Toasts>`. Most apps send theirs with `toast()`.
 *
 * @example
 * <Toasts><Toast variant="success">Saved. <a href="/labels/7">View the label</a></Toast></Toasts>
 */
export function Toast(props: ToastProps): JSX.Element {
  const { variant = 'info', sticky, classNames, children, ...rest } = useProps('Toast', props)
  requireOneOf('Toast', 'variant', variant, VARIANTS)
  const { dismiss } = useMessages('overlays')
  return (
    <div
      role={variant === 'critical' ? 'alert' : undefined}
      {...forward('Toast', rest)}
      class={classes('wn-toast', rest.class, classNames?.root)}
      data-variant={variant}
      data-sticky={sticky || variant === 'critical' ? '' : undefined}
    >
      <Icon icon={ICONS[variant]} class={classNames?.icon} />
      <span class={classes('wn-toast-text', classNames?.text)} dir="auto">
        {children}
      </span>
      <IconButton icon="x" label={dismiss} variant="invisible" size="small" class={classNames?.dismiss} />
      {/* Without scripts, ticking this hides the toast. */}
      <label class="wn-toast-dismiss">
        <input type="checkbox" class="wn-sr-only" aria-label={dismiss} autocomplete="off" />
        <Icon icon="x" />
      </label>
    </div>
  )
}

/**
 * Shows the toasts that `toast()` sent. It belongs in the layout, once.
 *
 * @example
 * <body>{children}<Toasts /></body>
 */
export function Toasts(props: ToastsProps = {}): JSX.Element {
  const { context = useContext(RequestContext), classNames, children, ...rest } = useProps('Toasts', props)
  const sent = context ? takeToasts(context) : []
  return (
    <wn-toasts hx-morph-skip="" {...forward('Toasts', rest)} class={classes('wn-toasts', rest.class, classNames?.root)}>
      <div
        class={classes('wn-toast-stack', classNames?.stack)}
        role="status"
        aria-atomic="false"
        aria-label={useMessages('overlays').notifications}
      >
        {sent.map(({ cookie, text, ...options }) => (
          <Toast {...options} data-cookie={cookie}>
            {text}
          </Toast>
        ))}
        {children}
      </div>
      <template>
        {VARIANTS.map((variant) => (
          <Toast variant={variant} />
        ))}
      </template>
    </wn-toasts>
  )
}
