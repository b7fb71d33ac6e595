import type { JSX } from 'hono/jsx/jsx-runtime'
import { CheckboxGroup, RadioGroup } from 'winnow-ui'

/** With descriptions */
export const Described = (): JSX.Element => (
  <RadioGroup
    name="visibility"
    label="Visibility"
    value="private"
    options={[
      { value: 'public', label: 'Public', description: 'Anyone can read it' },
      { value: 'private', label: 'Private', description: 'Only members can read it' },
    ]}
  />
)

/** Checkboxes side by side, with an error */
export const Checkboxes = (): JSX.Element => (
  <CheckboxGroup
    name="events"
    label="Notify me of"
    options={['Issues', 'Releases', 'Alerts']}
    error="Choose at least one"
    inline
  />
)
