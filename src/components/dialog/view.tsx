import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { requireOneOf } from '../../config/one-of.js'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useMessages, useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'
import { IconButton } from '../button/view.js'
import { FieldContext } from '../field/context.js'
import { RemoteBody } from './remote-body.js'

export interface DialogProps extends Attributes, OwnSettings {
  /** What a button names in `commandfor` to open it. */
  id: string
  /** Its heading and accessible name. */
  title: string
  /** A line under the heading. */
  description?: Child
  /** A centred box, or a drawer at the side of the window. @default 'default' */
  variant?: 'default' | 'drawer'
  /** The side of a drawer. @default 'end' */
  side?: 'start' | 'end'
  /** 20, 30 or 40 rem wide. @default 'medium' */
  size?: 'small' | 'medium' | 'large'
  /** Is open when the page loads, or when htmx swaps it in. */
  open?: boolean
  /** What closes it besides its buttons: Escape and a click outside, only Escape, or neither. @default 'any' */
  closedby?: 'any' | 'closerequest' | 'none'
  /** Where htmx gets the body from when it first opens. */
  src?: string
  /** Gets the body again each time it opens. */
  reload?: boolean
  /** Closes when an htmx request from inside it, other than a GET, succeeds. */
  closeOnSuccess?: boolean
  /** Buttons that stay in view while the body scrolls. */
  footer?: Child
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root' | 'header' | 'title' | 'description' | 'close' | 'body' | 'footer'>
  /** The body. With `src`, what shows where htmx does not run. */
  children?: Child
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Dialog: DialogProps
  }
}

/**
 * A modal dialog or drawer. A button opens it with `command="show-modal"` and `commandfor`.
 *
 * @example
 * <Dialog id="rename" title="Rename the project" src="/projects/7/rename" closeOnSuccess />
 */
export function Dialog(props: DialogProps): JSX.Element {
  const scoped = withOwnSettings(Dialog, props)
  if (scoped) return scoped
  const { title, description, variant, side, size, src, reload, closeOnSuccess, ...others } = useProps('Dialog', props)
  const { closedby = 'any', footer, classNames, children, ...rest } = others
  const { id } = rest
  if (!id) throw new WinnowError('Dialog', '`id` is missing. Give it one, for the `commandfor` of its button.')
  if (!title) throw new WinnowError('Dialog', '`title` is missing. Give it one, for screen readers too.')
  requireOneOf('Dialog', 'variant', variant, ['default', 'drawer'])
  requireOneOf('Dialog', 'side', side, ['start', 'end'])
  requireOneOf('Dialog', 'size', size, ['small', 'medium', 'large'])
  const attributes = forward('Dialog', {
    closedby,
    'aria-labelledby': `${id}-title`,
    'aria-describedby': description ? `${id}-description` : undefined,
    ...rest,
  })
  const options = { 'data-reload': reload ? '' : undefined, 'data-close-on-success': closeOnSuccess ? '' : undefined }
  return (
    <wn-dialog class="wn-dialog-host" {...options}>
      <dialog
        {...attributes}
        class={classes('wn-dialog', rest.class, classNames?.root)}
        data-variant={variant}
        data-side={side}
        data-size={size}
      >
        <div class={classes('wn-dialog-header', classNames?.header)}>
          <h2 id={`${id}-title`} class={classes('wn-dialog-title', classNames?.title)}>
            {title}
          </h2>
          <IconButton
            icon="x"
            label={useMessages('common').close}
            variant="invisible"
            command="close"
            commandfor={id}
            class={classNames?.close}
          />
          {description && (
            <div id={`${id}-description`} class={classes('wn-dialog-description', classNames?.description)}>
              {description}
            </div>
          )}
        </div>
        <FieldContext.Provider value={undefined}>
          <div id={`${id}-body`} class={classes('wn-dialog-body', classNames?.body)}>
            {typeof src === 'string' ? <RemoteBody src={src}>{children}</RemoteBody> : children}
          </div>
          {footer && <div class={classes('wn-dialog-footer', classNames?.footer)}>{footer}</div>}
        </FieldContext.Provider>
      </dialog>
    </wn-dialog>
  )
}
