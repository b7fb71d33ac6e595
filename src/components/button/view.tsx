import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { useProps } from '../../config/settings.js'
import { type Attributes, classes, forward } from '../../html/attributes.js'
import { Icon, type IconRef } from '../../icons/icon.js'

export interface ButtonProps extends Attributes {
  variant?: 'default' | 'primary' | 'danger' | 'invisible'
  size?: 'small' | 'medium' | 'large'
  type?: 'button' | 'submit' | 'reset'
  icon?: IconRef
  trailingIcon?: IconRef
  disabled?: boolean
  name?: string
  value?: string
  form?: string
  formaction?: string
  formmethod?: 'get' | 'post' | 'dialog'
  formnovalidate?: boolean
  command?: string
  commandfor?: string
  children?: Child
}

export interface IconButtonProps extends Omit<ButtonProps, 'children' | 'trailingIcon'> {
  icon: IconRef
  label: string
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Button: ButtonProps
  }
}

export function Button(props: ButtonProps): JSX.Element {
  const { variant, size, type = 'button', icon, trailingIcon, children, ...rest } = useProps('Button', props)
  const attributes = forward('Button', rest)
  return (
    <button
      {...attributes}
      type={type}
      class={classes('wn-button', rest.class)}
      data-variant={variant}
      data-size={size}
    >
      {icon && <Icon icon={icon} />}
      {children !== undefined && <span class="wn-button-label">{children}</span>}
      {trailingIcon && <Icon icon={trailingIcon} />}
    </button>
  )
}

export function IconButton({ label, ...rest }: IconButtonProps): JSX.Element {
  return <Button {...rest} class={classes('wn-icon-button', rest.class)} aria-label={label} />
}
