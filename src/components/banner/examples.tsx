import type { JSX } from 'hono/jsx/jsx-runtime'
import { Banner, Button, Stack } from 'winnow-ui'

/** Four kinds of news */
export const Variants = (): JSX.Element => (
  <Stack gap="condensed">
    <Banner>Search now covers comments too.</Banner>
    <Banner variant="success">The labels were saved.</Banner>
    <Banner variant="warning">This project is archived, so it is read-only.</Banner>
    <Banner variant="critical">The import stopped at row 214.</Banner>
  </Stack>
)

/** With a title and an action */
export const WithActions = (): JSX.Element => (
  <Banner variant="warning" title="Your token expires in three days" actions={<Button>Renew token</Button>}>
    Scheduled imports stop once it has expired.
  </Banner>
)
