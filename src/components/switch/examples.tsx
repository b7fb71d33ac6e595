import type { JSX } from 'hono/jsx/jsx-runtime'
import { Stack, Switch } from 'winnow-ui'

/** Settings */
export const Settings = (): JSX.Element => (
  <Stack gap="condensed">
    <Switch name="digest" label="Weekly digest" hint="Sent on Mondays" checked />
    <Switch name="previews" label="Feature previews" />
  </Stack>
)
