import type { Insertable } from 'kysely'
import { fold } from 'winnow-ui/query'
import { SAMPLE_USER, type TrackerSchema } from '../schema.js'
import * as words from './vocabulary.js'

const SEED = 20_240_229
const PEOPLE = 120
const DAY = 86_400_000
const HISTORY = 3 * 365 * DAY

export type Rows = { [Table in keyof TrackerSchema]?: Insertable<TrackerSchema[Table]>[] }
export type IssueRows = Required<Pick<Rows, 'issues' | 'issue_labels' | 'issue_assignees' | 'events'>>

/** Marsaglia's xorshift, started from a scrambled `stream`, so that an issue is the same in a load of any size. */
function randomFor(stream: number): () => number {
  let state = Math.imul(stream + SEED, 0x9e3779b1)
  state = Math.imul(state ^ (state >>> 15), 0x85ebca6b) || 1
  return () => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) / 2 ** 32
  }
}

const cycle = <Value>(values: readonly Value[], index: number): Value => values[index % values.length] as Value

const people = Array.from({ length: PEOPLE }, (_, index) => {
  const name = `${cycle(words.GIVEN_NAMES, index)} ${cycle(words.FAMILY_NAMES, index)}`
  return { login: fold(name).replace(' ', '-'), name, folded: fold(name) }
}).toSpliced(6, 0, { login: SAMPLE_USER, name: 'Sample User', folded: 'sample user' })

const labels = words.LABELS.map(([name, color, description]) => ({ key: fold(name), name, color, description }))
const milestones = words.MILESTONES.map(([name, description]) => ({ key: fold(name), name, description }))

/** What the issues refer to. */
export const lookups: Rows = { people, labels, milestones }

export interface Placing {
  /** Its place among all generated issues, which decides its content. */
  ordinal: number
  id: number
  /** From 0 for the oldest to 1 for one made at `now`. */
  recency: number
  now: number
}

/** Adds one generated issue to `rows`, and tells `meet` who worked with whom on it. */
export function generateIssue(
  { ordinal, id, recency, now }: Placing,
  rows: IssueRows,
  meet: (login: string, other: string, at: number) => void,
): void {
  const random = randomFor(ordinal)
  const pick = <Value>(values: readonly Value[]): Value => cycle(values, Math.floor(random() * values.length))
  // A few people and labels account for most of a tracker.
  const favour = <Value>(values: readonly Value[]): Value => cycle(values, Math.floor(random() ** 2 * values.length))
  const several = (most: number, make: () => string): string[] => [
    ...new Set(Array.from({ length: Math.floor(random() * (most + 1)) }, make)),
  ]

  const [part, setting, fault] = [pick(words.PARTS), pick(words.SETTINGS), pick(words.FAULTS)]
  const isFault = random() < 0.7
  const subject = part.charAt(0).toUpperCase() + part.slice(1)
  const title = isFault ? `${subject} ${fault} ${setting}` : `${pick(words.WISHES)} the ${part} ${setting}`
  const body = isFault
    ? `The ${part} ${fault} ${setting}.\n\nIt happens about one time in ${2 + Math.floor(random() * 8)}.`
    : `The ${part} is hard to use ${setting}.`
  const author = favour(people).login
  const created = Math.round(now - (1 - recency) * HISTORY)
  const assignees = random() < 0.6 ? several(2, () => favour(people).login) : []
  for (const value of several(3, () => favour(labels).key)) rows.issue_labels.push({ issue_id: id, value })
  for (const value of assignees) {
    rows.issue_assignees.push({ issue_id: id, value })
    meet(author, value, created)
  }

  let at = created
  const later = (): number => at + Math.floor(random() * Math.min(5 * DAY, (now - at) / 2))
  const comments = Math.floor(random() < 0.02 ? random() * 30 : random() ** 2 * 4)
  for (let count = 0; count < comments; count++) {
    const actor = favour(people).login
    at = later()
    rows.events.push({ issue_id: id, actor, kind: 'commented', detail: pick(words.REPLIES), at })
    meet(author, actor, at)
  }
  const state = random() < 0.15 + 0.6 * recency ** 3 ? 'open' : 'closed'
  at = state === 'closed' ? later() : at
  if (state === 'closed')
    rows.events.push({ issue_id: id, actor: assignees[0] ?? author, kind: 'closed', detail: '', at })
  const milestone = random() < 0.4 ? pick(milestones).key : null
  rows.issues.push({ id, title, folded: fold(title), state, author, milestone, comments, created, updated: at, body })
}
