import type { JSX } from 'hono/jsx/jsx-runtime'
import { DateInput, Field, FieldRow } from 'winnow-ui'

/** A date and a time */
export const DateAndTime = (): JSX.Element => (
  <FieldRow>
    <Field label="Due date">
      <DateInput name="due-date" value="2026-03-01" min="2026-01-01" />
    </Field>
    <Field label="Reminder">
      <DateInput name="reminder" type="time" value="09:30" />
    </Field>
  </FieldRow>
)
