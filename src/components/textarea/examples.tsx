import type { JSX } from 'hono/jsx/jsx-runtime'
import { Field, Textarea } from 'winnow-ui'

/** Growing with its text */
export const Growing = (): JSX.Element => (
  <Field label="Release notes" hint="Markdown works here">
    <Textarea name="release-notes" autoGrow />
  </Field>
)
