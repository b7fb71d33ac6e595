import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { requireOneOf } from '../../config/one-of.js'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'
import { Icon, type IconRef } from '../../icons/icon.js'
import { Tooltip } from '../tooltip/view.js'
import { Hotkey, hotkeyAttributes } from './hotkey.js'

export interface ButtonProps extends Attributes, OwnSettings {
  /** How much the button stands out. @default 'default' */
  variant?: 'default' | 'primary' | 'danger' | 'invisible'
  /** 28, 32 or 40 px high. @default 'medium' */
  size?: 'small' | 'medium' | 'large'
  /** What it does in a form. @default 'button' */
  type?: 'button' | 'submit' | 'reset'
  /** An icon before the label. */
  icon?: IconRef
  /** An icon after the label. */
  trailingIcon?: IconRef
  /** Fills the width of its container. */
  block?: boolean
  /** Cannot be pressed or focused. */
  disabled?: boolean
  /** Shows a spinner and ignores presses. During its own htmx request a button does this by itself. */
  busy?: boolean
  /** Keys that press it, as `@github/hotkey` writes them: `n`, `g i`, `Mod+Enter`, `s,/`. */
  hotkey?: string
  /** The id of the text field in which the hotkey works. Without it, the hotkey works outside text fields. */
  hotkeyScope?: string
  /** Makes it a link that looks like a button. */
  href?: string
  /** Where a link opens. */
  target?: string
  /** A link's relation to this page. */
  rel?: string
  /** Makes a link save its target, under this file name if it is a string. */
  download?: boolean | string
  /** The field that a submit button adds to its form. */
  name?: string
  /** The value of that field, or the `returnValue` of a dialog that it closes. */
  value?: string
  /** The id of its form, when it stands outside it. */
  form?: string
  /** Replaces the form's `action`. */
  formaction?: string
  /** Replaces the form's `method`. */
  formmethod?: 'get' | 'post' | 'dialog'
  /** Submits without the browser's validation. */
  formnovalidate?: boolean
  /** What it does to the `commandfor` element, such as `show-modal` or `close`. */
  command?: string
  /** The id of the dialog or popover that it controls. */
  commandfor?: string
  /** The id of the popover that it toggles. */
  popovertarget?: string
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root' | 'icon' | 'label' | 'trailingIcon'>
  /** The label. */
  children?: Child
}

export interface IconButtonProps extends Omit<ButtonProps, 'children' | 'trailingIcon' | 'block' | 'classNames'> {
  /** The icon. */
  icon: IconRef
  /** What a screen reader says. */
  label: string
  /** Also shows the label on hover and focus. */
  tooltip?: boolean
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root' | 'icon'>
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Button: ButtonProps
    IconButton: IconButtonProps
  }
}

function renderButton(component: string, props: ButtonProps): JSX.Element {
  const { variant, size, icon, trailingIcon, block, busy, hotkey, hotkeyScope, classNames, children, ...own } = props
  const { type = 'button', href, disabled, ...rest } = own
  requireOneOf(component, 'variant', variant, ['default', 'primary', 'danger', 'invisible'])
  requireOneOf(component, 'size', size, ['small', 'medium', 'large'])
  const attributes = {
    ...forward(component, {
      ...hotkeyAttributes(hotkey, hotkeyScope),
      ...(busy && { 'aria-busy': true, 'aria-disabled': true }),
      ...rest,
    }),
    class: classes('wn-button', rest.class, classNames?.root),
    'data-variant': variant,
    'data-size': size,
    'data-block': block ? '' : undefined,
  }
  const content = (
    <>
      {icon && <Icon icon={icon} class={classNames?.icon} />}
      {children !== undefined && <span class={classes('wn-button-label', classNames?.label)}>{children}</span>}
      {trailingIcon && <Icon icon={trailingIcon} class={classNames?.trailingIcon} />}
      {hotkey && <Hotkey />}
    </>
  )
  if (href === undefined || href === null) {
    return (
      <button {...attributes} type={type} disabled={disabled}>
        {content}
      </button>
    )
  }
  // HTML has no disabled link: it is one without an address.
  const link = disabled ? { role: 'link', 'aria-disabled': 'true' } : forward(component, { href })
  return (
    <a {...attributes} {...link}>
      {content}
    </a>
  )
}

/**
 * A button, or with `href` a link that looks like one.
 *
 * @example
 * <Button type="submit" variant="primary" icon="check">Save</Button>
 */
export function Button(props: ButtonProps): JSX.Element {
  const scoped = withOwnSettings(Button, props)
  if (scoped) return scoped
  return renderButton('Button', useProps('Button', props))
}

/**
 * A square button that shows only an icon.
 *
 * @example
 * <IconButton icon="trash" label="Delete the comment" />
 */
export function IconButton(props: IconButtonProps): JSX.Element {
  const scoped = withOwnSettings(IconButton, props)
  if (scoped) return scoped
  const { label, tooltip, ...rest } = useProps('IconButton', props)
  if (!label?.trim()) {
    throw new WinnowError('IconButton', '`label` is empty. Say what the button does, for screen readers.')
  }
  const button = renderButton('IconButton', {
    ...rest,
    class: classes('wn-icon-button', rest.class),
    'aria-label': label,
  })
  if (!tooltip) return button
  return (
    <Tooltip text={label} type="label">
      {button}
    </Tooltip>
  )
}
