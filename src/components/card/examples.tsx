import type { JSX } from 'hono/jsx/jsx-runtime'
import { Button, Card } from 'winnow-ui'

/** With a header and a footer */
export const Basic = (): JSX.Element => (
  <Card title="Members" actions={<Button size="small">Invite</Button>} footer="3 of 10 seats are taken.">
    <p>Members can open, label and close issues.</p>
  </Card>
)

/** Content alone */
export const Plain = (): JSX.Element => <Card>Nothing is scheduled for this week.</Card>
