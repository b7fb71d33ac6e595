import type { JSX } from 'hono/jsx/jsx-runtime'
import { useProps } from '../../config/settings.js'
import { Choice, type ChoiceProps } from '../checkbox/choice.js'

export interface SwitchProps extends ChoiceProps {}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Switch: SwitchProps
  }
}

/**
 * An on/off setting. It is a checkbox to the form and a switch to screen readers.
 *
 * @example
 * <Switch name="digest" label="Weekly digest" hx-post="/settings/digest" hx-swap="none" />
 */
export function Switch(props: SwitchProps): JSX.Element {
  return <Choice {...useProps('Switch', props)} kind="Switch" />
}
