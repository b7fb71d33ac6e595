import type { Generated, Kysely, Selectable } from 'kysely'
import type { SqlDialect } from 'winnow-ui/sql'

export type IssueState = 'open' | 'closed'

export type EventKind =
  | 'commented'
  | 'closed'
  | 'reopened'
  | 'labelled'
  | 'unlabelled'
  | 'assigned'
  | 'unassigned'
  | 'milestoned'
  | 'demilestoned'

/** Times are Unix milliseconds. A `folded` column, and each `key`, holds `fold()` of the text beside it. */
export interface TrackerSchema {
  people: { login: string; name: string; folded: string }
  labels: { key: string; name: string; color: string; description: string }
  milestones: { key: string; name: string; description: string }
  issues: {
    id: Generated<number>
    title: string
    folded: string
    state: IssueState
    author: string
    milestone: string | null
    comments: number
    created: number
    updated: number
    body: string
  }
  issue_labels: { issue_id: number; value: string }
  issue_assignees: { issue_id: number; value: string }
  events: {
    id: Generated<number>
    issue_id: number
    actor: string
    kind: EventKind
    /** A comment's text, or the name of what was added or removed. */
    detail: string
    at: number
    /** The id of the sidebar form that caused it. */
    form: string | null
  }
  /** When `login` last worked with `other`. */
  collaborations: { login: string; other: string; at: number }
  /** A row for each finished load of generated issues. */
  loads: { issues: number }
}

export type Issue = Selectable<TrackerSchema['issues']>
export type IssueEvent = Selectable<TrackerSchema['events']>
export type IssueLabel = TrackerSchema['labels']
export type LinkTable = 'issue_labels' | 'issue_assignees'

/** A database or a transaction, and the SQL that it speaks. */
export interface Store {
  db: Kysely<TrackerSchema>
  dialect: SqlDialect
}

/** The demo has no accounts. A real app takes this from its session. */
export const SAMPLE_USER = 'sample-user'
