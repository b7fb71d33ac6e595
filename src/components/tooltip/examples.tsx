import type { JSX } from 'hono/jsx/jsx-runtime'
import { Button, Stack, Tooltip } from 'winnow-ui'

/** Above and below */
export const Sides = (): JSX.Element => (
  <Stack direction="row" gap="condensed" wrap>
    <Tooltip text="Notifies 12 subscribers">
      <Button>Publish</Button>
    </Tooltip>
    <Tooltip text="Only you can see a draft" side="bottom">
      <Button>Save a draft</Button>
    </Tooltip>
  </Stack>
)
