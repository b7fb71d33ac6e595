import type { JSX } from 'hono/jsx/jsx-runtime'
import { type Attributes, classes, forward } from '../../html/attributes.js'

export interface SpinnerProps extends Attributes {
  size?: 'small' | 'medium' | 'large'
  /** What a screen reader says. `null` hides the spinner from it, where other text already tells. */
  label?: string | null
}

export function Spinner({ size, label, ...rest }: SpinnerProps): JSX.Element {
  const spoken = label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': 'true' }
  return <span {...spoken} {...forward('Spinner', rest)} class={classes('wn-spinner', rest.class)} data-size={size} />
}
