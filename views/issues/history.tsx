import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { Label, type OcticonName, Timeline, TimelineItem, type TimelineItemProps } from 'winnow-ui'
import type { FullIssue, History } from '../../server/issues/read.js'
import type { EventKind } from '../../server/issues/schema.js'
import { Face, When } from './parts.js'

const EVENTS: Record<Exclude<EventKind, 'commented'>, [OcticonName, words: string, TimelineItemProps['variant']?]> = {
  closed: ['issue-closed', 'closed this', 'done'],
  reopened: ['issue-reopened', 'reopened this', 'success'],
  labelled: ['tag', 'added'],
  unlabelled: ['tag', 'removed'],
  assigned: ['person', 'assigned'],
  unassigned: ['person', 'unassigned'],
  milestoned: ['milestone', 'set the milestone to'],
  demilestoned: ['milestone', 'cleared the milestone'],
}

export function Post(props: { login: string; verb: string; at: number; children: Child }): JSX.Element {
  const { login, verb, at, children } = props
  return (
    <div class="issue-post">
      <p class="muted">
        <Face login={login} /> <strong>{login}</strong> {verb} <When at={at} />
      </p>
      <div dir="auto">{children}</div>
    </div>
  )
}

function Event({ event, id }: { event: History['events'][number]; id?: string }): JSX.Element {
  const { kind, actor, detail, color, at } = event
  if (kind === 'commented') {
    return (
      <TimelineItem id={id} icon="comment" classNames={{ body: 'has-post' }}>
        <Post login={actor} verb="commented" at={at}>
          {detail}
        </Post>
      </TimelineItem>
    )
  }
  const [icon, words, variant] = EVENTS[kind]
  return (
    <TimelineItem id={id} icon={icon} variant={variant} classNames={{ body: 'muted' }}>
      <strong>{actor}</strong> {words}{' '}
      {icon === 'tag' ? <Label color={color}>{detail}</Label> : detail && <strong>{detail}</strong>} <When at={at} />
    </TimelineItem>
  )
}

interface IssueHistoryProps {
  issue: FullIssue
  history: History
  /** It comes along with the answer to a sidebar edit. */
  isOutOfBand?: boolean
}

export function IssueHistory({
  issue,
  history: { events, earlier, isLatest },
  isOutOfBand,
}: IssueHistoryProps): JSX.Element {
  return (
    <div id="history" class="issue-history" hx-swap-oob={isOutOfBand ? 'outerHTML' : undefined}>
      {earlier && (
        <p>
          <a href={`/issues/${issue.id}?before=${earlier}`}>Show earlier activity</a>
        </p>
      )}
      {events.length > 0 && (
        <Timeline aria-label="Activity">
          {events.map((event) => (
            <Event event={event} id={event === events.at(-1) ? 'latest' : undefined} />
          ))}
        </Timeline>
      )}
      {!isLatest && <a href={`/issues/${issue.id}`}>Show the latest activity</a>}
    </div>
  )
}
