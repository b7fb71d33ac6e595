import type { Issue, IssueEvent, IssueLabel, Store } from './schema.js'

const EVENTS_ON_A_PAGE = 100

/** An issue with what it refers to. */
export interface FullIssue extends Issue {
  labels: IssueLabel[]
  assignees: string[]
  milestoneName: string | undefined
}

export interface History {
  events: (IssueEvent & { color: string | null })[]
  /** The cursor of the events before these, if there are any. */
  earlier?: number
  isLatest: boolean
}

/** Nothing until the first load has finished. */
export async function countGenerated({ db }: Store): Promise<number | undefined> {
  const loads = await db.selectFrom('loads').select('issues').execute()
  return loads.length > 0 ? loads.reduce((sum, { issues }) => sum + issues, 0) : undefined
}

export async function lastIssueNumber({ db }: Store): Promise<number> {
  return (await db.selectFrom('issues').select('id').orderBy('id', 'desc').limit(1).executeTakeFirst())?.id ?? 0
}

/** Three statements, however many issues there are. */
export async function withRelations({ db }: Store, issues: Issue[]): Promise<FullIssue[]> {
  if (issues.length === 0) return []
  const ids = issues.map(({ id }) => id)
  const [labels, assignees, milestones] = await Promise.all([
    db
      .selectFrom('issue_labels')
      .innerJoin('labels', 'labels.key', 'issue_labels.value')
      .selectAll()
      .where('issue_id', 'in', ids)
      .orderBy('value')
      .execute(),
    db.selectFrom('issue_assignees').selectAll().where('issue_id', 'in', ids).orderBy('value').execute(),
    db.selectFrom('milestones').select(['key', 'name']).execute(),
  ])
  return issues.map((issue) => ({
    ...issue,
    labels: labels.filter(({ issue_id }) => issue_id === issue.id),
    assignees: assignees.filter(({ issue_id }) => issue_id === issue.id).map(({ value }) => value),
    milestoneName: milestones.find(({ key }) => key === issue.milestone)?.name,
  }))
}

export async function readIssue(store: Store, id: number): Promise<FullIssue | undefined> {
  const issues = await store.db.selectFrom('issues').selectAll().where('id', '=', id).execute()
  return (await withRelations(store, issues))[0]
}

/** An issue's latest events, or those before a cursor, oldest first. */
export async function readHistory({ db }: Store, id: number, before?: number): Promise<History> {
  const found = await db
    .selectFrom('events')
    .leftJoin('labels', 'labels.name', 'events.detail')
    .selectAll('events')
    .select('labels.color')
    .where('issue_id', '=', id)
    .$if(before !== undefined, (query) => query.where('id', '<', before ?? 0))
    .orderBy('id', 'desc')
    .limit(EVENTS_ON_A_PAGE + 1)
    .execute()
  const events = found.slice(0, EVENTS_ON_A_PAGE).reverse()
  return {
    events,
    isLatest: before === undefined,
    earlier: found.length > EVENTS_ON_A_PAGE ? events[0]?.id : undefined,
  }
}
