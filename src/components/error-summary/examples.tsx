import type { JSX } from 'hono/jsx/jsx-runtime'
import { ErrorSummary, Field, Stack, TextInput } from 'winnow-ui'

/** Above a form that you wire yourself */
export const Basic = (): JSX.Element => (
  <Stack>
    <ErrorSummary errors={[{ message: 'Enter a team name', for: 'summary-team' }]} autofocus={false} />
    <Field label="Team name" error="Enter a team name">
      <TextInput id="summary-team" name="summary-team" />
    </Field>
  </Stack>
)
