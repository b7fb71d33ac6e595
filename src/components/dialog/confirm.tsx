import { type Child, useContext } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { withOwnSettings } from '../../config/own-settings.js'
import { useMessages, useProps } from '../../config/settings.js'
import { forward } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'
import { Button, type ButtonProps } from '../button/view.js'
import { ReportsContext } from '../field/notes.js'
import { Dialog, type DialogProps } from './view.js'

export interface ConfirmDialogProps extends Omit<DialogProps, 'variant' | 'side' | 'src' | 'reload' | 'footer'> {
  /** Where a form of its own posts the confirmation. Without it, confirming submits the form around the dialog. */
  action?: string
  /** Hidden fields for that form, such as a CSRF token. */
  fields?: Record<string, string | number>
  /** The label of the button that confirms. @default 'Confirm' */
  confirmLabel?: string
  /** The label of the button that cancels. @default 'Cancel' */
  cancelLabel?: string
  /** Shows that confirming destroys something. */
  danger?: boolean
  /** More props for the button that confirms, such as `hx-delete`, `form` or `name`. */
  confirmButton?: ButtonProps
  /** What will happen. */
  children?: Child
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    ConfirmDialog: ConfirmDialogProps
  }
}

/**
 * Asks before something is done. The focus starts on Cancel.
 *
 * @example
 * <ConfirmDialog id="delete" title="Delete the label?" action="/labels/7/delete" danger>12 issues lose it.</ConfirmDialog>
 */
export function ConfirmDialog(props: ConfirmDialogProps): JSX.Element {
  const scoped = withOwnSettings(ConfirmDialog, props)
  if (scoped) return scoped
  const { action, fields, confirmLabel, cancelLabel, danger, confirmButton, ...rest } = useProps('ConfirmDialog', props)
  const { id } = rest
  if (action !== undefined && useContext(ReportsContext)) {
    throw new WinnowError(
      'ConfirmDialog',
      '`action` makes a form, and forms cannot nest. Put the dialog after the form.',
    )
  }
  const form = action === undefined ? confirmButton?.form : `${id}-form`
  const sendsRequest = Object.keys(confirmButton ?? {}).some((name) => name.includes('hx-'))
  const footer = (
    <>
      <Button command="close" commandfor={id} value="cancel" autofocus>
        {cancelLabel ?? useMessages('common').cancel}
      </Button>
      {/* Enter in a text field presses its form's first submit button. That must never be the one that confirms. */}
      <button type="submit" form={form} disabled hidden />
      {/* A submit button ignores `command` if it has a form, and otherwise closes with the value `confirm`. */}
      <Button
        type="submit"
        variant={danger ? 'danger' : 'primary'}
        {...(!sendsRequest && { command: 'close', commandfor: id })}
        value="confirm"
        {...confirmButton}
        form={form}
      >
        {confirmLabel ?? useMessages('overlays').confirm}
      </Button>
      {action !== undefined && (
        <form id={form} method="post" {...forward('ConfirmDialog', { action })} hidden>
          {Object.entries(fields ?? {}).map(([name, value]) => (
            <input type="hidden" name={name} value={value} />
          ))}
        </form>
      )}
    </>
  )
  return (
    <Dialog
      role="alertdialog"
      variant="default"
      size="small"
      closedby="closerequest"
      closeOnSuccess
      aria-describedby={`${id}-${rest.children ? 'body' : rest.description ? 'description' : 'title'}`}
      {...rest}
      footer={footer}
    />
  )
}
