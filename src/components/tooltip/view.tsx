import { type Child, cloneElement, isValidElement } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { requireOneOf } from '../../config/one-of.js'
import { useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'

export interface TooltipProps extends Attributes {
  /** A few words of plain text. */
  text: string
  /** Whether a screen reader says the text after the control's name, or as its name. @default 'description' */
  type?: 'description' | 'label'
  /** Where it appears if there is room. @default 'top' */
  side?: 'top' | 'bottom' | 'start' | 'end'
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root' | 'tip'>
  /** One element that can take the focus, such as a button or a link. */
  children?: Child
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Tooltip: TooltipProps
  }
}

/**
 * Shows a few words while its control is hovered or has the keyboard's focus.
 *
 * @example
 * <Tooltip text="Notifies 12 people"><Button>Publish</Button></Tooltip>
 */
export function Tooltip(props: TooltipProps): JSX.Element {
  const { text, type, side, classNames, children: control, ...rest } = useProps('Tooltip', props)
  if (!isValidElement(control)) {
    throw new WinnowError('Tooltip', 'its child is not one element. Give it one button, link or input.')
  }
  requireOneOf('Tooltip', 'side', side, ['top', 'bottom', 'start', 'end'])
  const own: Attributes = control.props
  const base = rest.id ?? own.id
  const id = base && `${base}-tooltip`
  // A made-up id could collide with one in a later fragment, so without one the text itself is the description.
  const description = id
    ? { 'aria-describedby': [own['aria-describedby'], id].join(' ').trim() }
    : { 'aria-description': text }
  return (
    <wn-tooltip {...forward('Tooltip', rest)} class={classes('wn-tooltip', rest.class, classNames?.root)}>
      {cloneElement(control, type === 'label' ? { 'aria-label': text } : description)}
      <span id={id} class={classes('wn-tooltip-tip', classNames?.tip)} role="tooltip" data-side={side}>
        {text}
      </span>
    </wn-tooltip>
  )
}
