import type { JSX } from 'hono/jsx/jsx-runtime'
import { useProps } from '../../config/settings.js'
import { Choice, type ChoiceProps } from './choice.js'

export interface CheckboxProps extends ChoiceProps {}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Checkbox: CheckboxProps
  }
}

/**
 * A checkbox with its label.
 *
 * @example
 * <Checkbox name="notify" label="Email me about replies" checked />
 */
export function Checkbox(props: CheckboxProps): JSX.Element {
  return <Choice {...useProps('Checkbox', props)} kind="Checkbox" />
}
