import type { JSX } from 'hono/jsx/jsx-runtime'
import { useProps } from '../../config/settings.js'
import { type ClassNames, classes } from '../../html/attributes.js'
import { Icon, type IconRef } from '../../icons/icon.js'
import { type ControlProps, useControl } from '../field/control.js'

/** What TextInput and Textarea share. */
export interface TextProps extends ControlProps {
  /** An example, shown while it is empty. */
  placeholder?: string
  /** Cannot be changed, but is submitted. */
  readonly?: boolean
  /** The fewest characters. */
  minlength?: number
  /** The most characters. */
  maxlength?: number
  /** What the browser may fill in, such as `email` or `off`. */
  autocomplete?: string
  /** Whether a phone's keyboard starts words in capitals. */
  autocapitalize?: 'off' | 'sentences' | 'words' | 'characters'
  /** Whether the browser checks the spelling. */
  spellcheck?: boolean
  /** The keyboard that a phone shows. */
  inputmode?: 'none' | 'text' | 'decimal' | 'numeric' | 'tel' | 'search' | 'email' | 'url'
  /** The label of a phone's Enter key. */
  enterkeyhint?: 'enter' | 'done' | 'go' | 'next' | 'previous' | 'search' | 'send'
}

export interface TextInputProps extends TextProps {
  /** The kind of text. @default 'text' */
  type?: 'text' | 'email' | 'password' | 'search' | 'tel' | 'url' | 'number'
  /** Its text. */
  value?: string | number
  /** 28, 32 or 40 px high. @default 'medium' */
  size?: 'small' | 'medium' | 'large'
  /** An icon before the text. */
  icon?: IconRef
  /** A regular expression that the text must match. */
  pattern?: string
  /** The id of a `<datalist>` of suggestions. */
  list?: string
  /** The smallest number. */
  min?: number
  /** The largest number. */
  max?: number
  /** The distance between allowed numbers. */
  step?: number | 'any'
  /** Extra classes for its parts. `wrapper` exists only with an icon. */
  classNames?: ClassNames<'root' | 'wrapper' | 'icon'>
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    TextInput: TextInputProps
  }
}

/**
 * A field for one line of text.
 *
 * @example
 * <Field label="Title"><TextInput name="title" maxlength={200} /></Field>
 */
export function TextInput(props: TextInputProps): JSX.Element {
  const { type = 'text', size, icon, classNames, ...rest } = useProps('TextInput', props)
  const input = (
    <input
      {...useControl('TextInput', rest)}
      type={type}
      class={classes('wn-input', rest.class, classNames?.root)}
      data-size={size}
    />
  )
  if (!icon) return input
  return (
    <span class={classes('wn-input-wrapper', classNames?.wrapper)}>
      <Icon icon={icon} class={classNames?.icon} />
      {input}
    </span>
  )
}
