import type { JSX } from 'hono/jsx/jsx-runtime'
import { Counter, Stack } from 'winnow-ui'

/** Plain and primary */
export const Basic = (): JSX.Element => (
  <Stack direction="row" gap="condensed" align="center" wrap>
    <Counter count={12} label="open issues" />
    <Counter count={1204} variant="primary" label="stars" />
  </Stack>
)

/** With a limit, and compact */
export const Shortened = (): JSX.Element => (
  <Stack direction="row" gap="condensed" align="center" wrap>
    <Counter count={250} limit={99} label="unread" />
    <Counter count={135233} compact label="cities" />
  </Stack>
)
