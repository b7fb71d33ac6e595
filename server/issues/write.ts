import { createHash } from 'node:crypto'
import { HTTPException } from 'hono/http-exception'
import { type Insertable, sql } from 'kysely'
import { fold } from 'winnow-ui/query'
import type { EventKind, Issue, IssueLabel, IssueState, LinkTable, Store, TrackerSchema } from './schema.js'

/** What a person added to a list and took from it. What they left alone is not in it, so others' changes survive. */
export interface Change {
  add: string[]
  remove: string[]
}

export interface Edit {
  labels?: Change
  assignees?: Change
  /** `null` clears it. */
  milestone?: string | null
  comment?: string
  state?: IssueState
  /** The id of the sidebar form that asks for it. */
  form?: string
}

export interface NewIssue {
  title: string
  body: string
  labels: string[]
  assignees: string[]
  milestone?: string
}

type Note = (kind: EventKind, detail?: string) => void

const NEW_LABEL_COLORS = ['bfd4f2', 'c5def5', 'bfdadc', 'c2e0c6', 'fef2c0', 'f9d0c4', 'e99695', 'd4c5f9']

const inTransaction = <Result>({ db, dialect }: Store, work: (store: Store) => Promise<Result>): Promise<Result> =>
  db.transaction().execute((trx) => work({ db: trx, dialect }))

/** Notes that two people worked together, for both of them. */
export async function recordCollaborations({ db }: Store, meetings: TrackerSchema['collaborations'][]): Promise<void> {
  const pairs = new Map<string, TrackerSchema['collaborations']>()
  for (const { login, other, at } of meetings.filter(({ login, other }) => login !== other)) {
    pairs.set(`${login} ${other}`, { login, other, at }).set(`${other} ${login}`, { login: other, other: login, at })
  }
  if (pairs.size === 0) return
  // Every transaction locks these rows in one order, so none can deadlock.
  const rows = [...pairs].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, row]) => row)
  await db
    .insertInto('collaborations')
    .values(rows)
    .onConflict((conflict) =>
      conflict
        .columns(['login', 'other'])
        .doUpdateSet({ at: sql`excluded.at` })
        .where(sql<boolean>`excluded.at > collaborations.at`),
    )
    .execute()
}

/** Applies a change to one issue's labels or assignees, and gives the part of it that made a difference. */
async function changeLinks({ db }: Store, table: LinkTable, id: number, { add, remove }: Change): Promise<Change> {
  const rows = await db.selectFrom(table).select('value').where('issue_id', '=', id).execute()
  const held = new Set(rows.map(({ value }) => value))
  const added = add.filter((name) => !held.has(fold(name)))
  const removed = remove.filter((name) => held.has(fold(name)))
  if (added.length > 0) {
    await db
      .insertInto(table)
      .values(added.map((name) => ({ issue_id: id, value: fold(name) })))
      .execute()
  }
  if (removed.length > 0) {
    await db
      .deleteFrom(table)
      .where('issue_id', '=', id)
      .where(
        'value',
        'in',
        removed.map((name) => fold(name)),
      )
      .execute()
  }
  return { add: added, remove: removed }
}

function noteChange(note: Note, { add, remove }: Change, added: EventKind, removed: EventKind): void {
  for (const name of add) note(added, name)
  for (const name of remove) note(removed, name)
}

/** Edits an issue that the transaction has locked. Gives the people whom that involved, or nothing if nothing changed. */
async function applyEdit(store: Store, issue: Issue, actor: string, edit: Edit): Promise<string[] | undefined> {
  const at = Date.now()
  const events: Insertable<TrackerSchema['events']>[] = []
  const note: Note = (kind, detail = '') =>
    events.push({ issue_id: issue.id, actor, kind, detail, at, form: edit.form })
  const involved: string[] = []
  let { milestone, comments, state } = issue

  if (edit.labels)
    noteChange(note, await changeLinks(store, 'issue_labels', issue.id, edit.labels), 'labelled', 'unlabelled')
  if (edit.assignees) {
    const change = await changeLinks(store, 'issue_assignees', issue.id, edit.assignees)
    noteChange(note, change, 'assigned', 'unassigned')
    involved.push(...change.add)
  }
  if (edit.milestone !== undefined) {
    milestone = edit.milestone && fold(edit.milestone)
    if (milestone !== issue.milestone) note(milestone ? 'milestoned' : 'demilestoned', edit.milestone ?? '')
  }
  if (edit.comment) {
    comments++
    note('commented', edit.comment)
    involved.push(issue.author)
  }
  if (edit.state && edit.state !== state) {
    state = edit.state
    note(state === 'closed' ? 'closed' : 'reopened')
  }

  if (events.length === 0) return undefined
  await store.db.insertInto('events').values(events).execute()
  await store.db
    .updateTable('issues')
    .set({ milestone, comments, state, updated: at })
    .where('id', '=', issue.id)
    .execute()
  return involved
}

async function editLocked(store: Store, issues: Issue[], actor: string, edit: Edit): Promise<number> {
  const outcomes: (string[] | undefined)[] = []
  for (const issue of issues) outcomes.push(await applyEdit(store, issue, actor, edit))
  const at = Date.now()
  await recordCollaborations(
    store,
    outcomes.flatMap((people) => people ?? []).map((other) => ({ login: actor, other, at })),
  )
  return outcomes.filter(Boolean).length
}

/** Makes one edit to each issue, to all or to none, and says how many it changed. */
export function editIssues(outer: Store, ids: number[], actor: string, edit: Edit): Promise<number> {
  return inTransaction(outer, async (store) => {
    const found = store.db.selectFrom('issues').selectAll().where('id', 'in', ids).orderBy('id')
    // A SQLite transaction holds the whole database already.
    const issues = await (store.dialect === 'postgres' ? found.forUpdate() : found).execute()
    const missing = ids.find((id) => !issues.some((issue) => issue.id === id))
    if (missing !== undefined) throw new HTTPException(404, { message: `There is no issue #${missing}.` })
    return editLocked(store, issues, actor, edit)
  })
}

/** Opens an issue, and gives its number. */
export function createIssue(outer: Store, author: string, given: NewIssue): Promise<number> {
  const { title, body, labels, assignees, milestone } = given
  return inTransaction(outer, async (store) => {
    const now = Date.now()
    const issue = await store.db
      .insertInto('issues')
      .values({ title, folded: fold(title), body, author, state: 'open', comments: 0, created: now, updated: now })
      .returningAll()
      .executeTakeFirstOrThrow()
    const edit = { labels: { add: labels, remove: [] }, assignees: { add: assignees, remove: [] }, milestone }
    await editLocked(store, [issue], author, edit)
    return issue.id
  })
}

/** Makes a label, or gives the one whose name differs at most in case and accents. */
export async function createLabel({ db }: Store, name: string): Promise<IssueLabel> {
  const key = fold(name)
  const color = NEW_LABEL_COLORS[
    createHash('sha256').update(key).digest().readUInt8() % NEW_LABEL_COLORS.length
  ] as string
  await db
    .insertInto('labels')
    .values({ key, name, color, description: '' })
    .onConflict((conflict) => conflict.doNothing())
    .execute()
  return db.selectFrom('labels').selectAll().where('key', '=', key).executeTakeFirstOrThrow()
}
