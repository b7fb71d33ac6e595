import type { JSX } from 'hono/jsx/jsx-runtime'
import { useProps } from '../../config/settings.js'
import { type ClassNames, classes } from '../../html/attributes.js'
import { useControl } from '../field/control.js'
import type { TextProps } from '../text-input/view.js'

export interface TextareaProps extends TextProps {
  /** Its text. */
  value?: string
  /** Its height in lines. @default 4 */
  rows?: number
  /** Grows with its text, in browsers that have `field-sizing`. */
  autoGrow?: boolean
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root'>
  /** Its text, if there is no `value`. */
  children?: string
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Textarea: TextareaProps
  }
}

/**
 * A field for several lines of text.
 *
 * @example
 * <Field label="Description"><Textarea name="body" autoGrow /></Field>
 */
export function Textarea(props: TextareaProps): JSX.Element {
  const { value, rows = 4, autoGrow, classNames, children, ...rest } = useProps('Textarea', props)
  const text = String(value ?? children ?? '')
  return (
    <textarea
      {...useControl('Textarea', rest)}
      rows={rows}
      class={classes('wn-input wn-textarea', rest.class, classNames?.root)}
      data-auto-grow={autoGrow ? '' : undefined}
    >
      {/* The HTML parser drops a line break that comes first. */}
      {/^[\r\n]/.test(text) ? `\n${text}` : text}
    </textarea>
  )
}
