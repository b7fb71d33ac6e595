import type { JSX } from 'hono/jsx/jsx-runtime'
import { useProps } from '../../config/settings.js'
import { ChoiceGroup, type GroupProps } from './group.js'

export interface RadioGroupProps extends GroupProps {
  /** The chosen value. */
  value?: string | number
}

export interface CheckboxGroupProps extends GroupProps {
  /** The ticked values. */
  value?: readonly (string | number)[]
  /** Marks the label. Browsers cannot check that one box is ticked, so the server has to. */
  required?: boolean
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    RadioGroup: RadioGroupProps
    CheckboxGroup: CheckboxGroupProps
  }
}

/**
 * A few options, of which one is chosen.
 *
 * @example
 * <RadioGroup name="visibility" label="Visibility" options={['public', 'private']} value="public" />
 */
export function RadioGroup(props: RadioGroupProps): JSX.Element {
  return <ChoiceGroup {...useProps('RadioGroup', props)} kind="Radio" />
}

/**
 * A few options, of which any number are chosen.
 *
 * @example
 * <CheckboxGroup name="events" label="Notify me of" options={['issues', 'releases']} value={['issues']} />
 */
export function CheckboxGroup(props: CheckboxGroupProps): JSX.Element {
  return <ChoiceGroup {...useProps('CheckboxGroup', props)} kind="Checkbox" />
}
