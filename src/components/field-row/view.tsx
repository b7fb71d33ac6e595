import { type Child, isValidElement } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { Button, IconButton } from '../button/view.js'

export interface FieldRowProps extends Attributes {
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root'>
  /** Fields, and perhaps a button. */
  children?: Child
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    FieldRow: FieldRowProps
  }
}

/** A button takes the place of a control, in a field without a label. */
function inCell(child: Child): Child {
  if (!isValidElement(child) || ![Button, IconButton, 'button'].some((tag) => tag === child.tag)) return child
  return (
    <div class="wn-field">
      <div class="wn-field-control">{child}</div>
    </div>
  )
}

/**
 * Puts fields side by side, with their controls in line whatever their labels, hints and errors.
 *
 * @example
 * <FieldRow><Field label="City"><TextInput name="city" /></Field><Field label="Code"><TextInput name="code" /></Field></FieldRow>
 */
export function FieldRow(props: FieldRowProps): JSX.Element {
  const { classNames, children, ...rest } = useProps('FieldRow', props)
  return (
    <div {...forward('FieldRow', rest)} class={classes('wn-field-row', rest.class, classNames?.root)}>
      {[children].flat().map(inCell)}
    </div>
  )
}
