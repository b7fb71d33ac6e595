import type { JSX } from 'hono/jsx/jsx-runtime'
import { Field, Stack, TextInput } from 'winnow-ui'

/** A label, a hint and an error */
export const Basic = (): JSX.Element => (
  <Stack>
    <Field label="Project name" hint="Shown in the sidebar" required>
      <TextInput name="project" />
    </Field>
    <Field label="Contact email" error="Enter an address like ada@example.com">
      <TextInput name="contact" type="email" value="ada@" />
    </Field>
  </Stack>
)

/** A control of your own */
export const OwnControl = (): JSX.Element => (
  <Field label="Attachment" hint="Up to 5 MB">
    {(attributes) => <input type="file" name="attachment" {...attributes} />}
  </Field>
)
