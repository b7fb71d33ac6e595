import type { JSX } from 'hono/jsx/jsx-runtime'
import { Field, Stack, TextInput } from 'winnow-ui'

/** Types, sizes and states */
export const Kinds = (): JSX.Element => (
  <Stack>
    <Field label="Find a file" hideLabel>
      <TextInput name="file" type="search" icon="search" placeholder="Find a file" />
    </Field>
    <Field label="Seats">
      <TextInput name="seats" type="number" min={1} value={5} size="small" />
    </Field>
    <Field label="Plan">
      <TextInput name="plan" value="Team" size="large" disabled />
    </Field>
  </Stack>
)
