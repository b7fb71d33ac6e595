import type { JSX } from 'hono/jsx/jsx-runtime'
import { Button, Label, Stack } from 'winnow-ui'

/** A column that becomes a row at 640 px */
export const Responsive = (): JSX.Element => (
  <Stack direction={{ sm: 'row' }} justify="end" gap="condensed">
    <Button>Preview</Button>
    <Button variant="primary">Publish</Button>
  </Stack>
)

/** A list that wraps */
export const List = (): JSX.Element => (
  <Stack as="ul" direction="row" gap="tight" wrap>
    {['bug', 'documentation', 'duplicate', 'help wanted'].map((name) => (
      <li>
        <Label>{name}</Label>
      </li>
    ))}
  </Stack>
)
