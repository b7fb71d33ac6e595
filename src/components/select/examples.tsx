import type { JSX } from 'hono/jsx/jsx-runtime'
import { Field, Select } from 'winnow-ui'

/** With a placeholder and groups */
export const Grouped = (): JSX.Element => (
  <Field label="Region">
    <Select
      name="select-region"
      placeholder="Choose a region"
      options={[
        { value: 'fra', label: 'Frankfurt', group: 'Europe' },
        { value: 'dub', label: 'Dublin', group: 'Europe' },
        { value: 'nrt', label: 'Tokyo', group: 'Asia' },
      ]}
    />
  </Field>
)
