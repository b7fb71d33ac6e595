import type { JSX } from 'hono/jsx/jsx-runtime'
import { Blankslate, Button } from 'winnow-ui'

/** No results */
export const NoResults = (): JSX.Element => (
  <Blankslate icon="search" title="No issues match">
    Try fewer filters, or check the spelling.
  </Blankslate>
)

/** With a border and an action */
export const FirstUse = (): JSX.Element => (
  <Blankslate border icon="tag" title="No labels yet" actions={<Button variant="primary">New label</Button>}>
    Labels sort issues by kind, area or urgency.
  </Blankslate>
)
