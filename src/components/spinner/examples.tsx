import type { JSX } from 'hono/jsx/jsx-runtime'
import { Spinner, Stack } from 'winnow-ui'

/** Three sizes */
export const Sizes = (): JSX.Element => (
  <Stack direction="row" gap="condensed" align="center" wrap>
    <Spinner size="small" />
    <Spinner />
    <Spinner size="large" />
  </Stack>
)

/** Beside text that already tells */
export const WithText = (): JSX.Element => (
  <Stack direction="row" gap="condensed" align="center" wrap>
    <Spinner size="small" label={null} />
    <span>Importing issues…</span>
  </Stack>
)
