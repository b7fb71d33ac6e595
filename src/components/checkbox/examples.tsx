import type { JSX } from 'hono/jsx/jsx-runtime'
import { Checkbox, Stack } from 'winnow-ui'

/** With a hint, with an error, and disabled */
export const States = (): JSX.Element => (
  <Stack gap="condensed">
    <Checkbox name="replies" label="Email me about replies" hint="At most one message an hour" checked />
    <Checkbox name="terms" label="I accept the terms" error="Accept the terms to go on" />
    <Checkbox name="audit" label="Keep an audit log" disabled />
  </Stack>
)
