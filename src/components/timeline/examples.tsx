import type { JSX } from 'hono/jsx/jsx-runtime'
import { Label, Timeline, TimelineItem } from 'winnow-ui'

/** The history of an issue */
export const History = (): JSX.Element => (
  <Timeline>
    <TimelineItem icon="issue-opened" variant="success" time="2026-03-02">
      <strong>ada</strong> opened this issue
    </TimelineItem>
    <TimelineItem icon="tag" time="2026-03-03">
      <strong>grace</strong> added <Label color="d73a4a">bug</Label>
    </TimelineItem>
    <TimelineItem
      icon="issue-closed"
      variant="done"
      time="2026-03-09T14:30:00Z"
      timeFormat={{ dateStyle: 'medium', timeStyle: 'short', timeZone: 'Europe/Oslo' }}
    >
      <strong>ada</strong> closed it
    </TimelineItem>
  </Timeline>
)
