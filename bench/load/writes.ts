import type { Store } from '../../server/issues/schema.js'
import { type Calls, mix } from './calls.js'

const MARK = 'Load test '
// Every comment goes to one issue, so that the writers compete for its row.
const CONTENDED = 1

export interface Writer {
  calls: Calls
  /** Compares the database with what the demo acknowledged. */
  audit(db: Store['db']): Promise<{ acknowledged: number; lost: number; doubled: number; miscounted: number }>
}

/** Opens issues and comments on one, each with a text of its own. */
export function writer(): Writer {
  const acknowledged = new Set<string>()
  let sent = 0
  const write =
    (path: string, field: string): Calls =>
    () => {
      const text = MARK + sent++
      return {
        path,
        form: `${new URLSearchParams({ [field]: text })}`,
        accepts: ({ status }) => status === 303 && Boolean(acknowledged.add(text)),
      }
    }

  return {
    calls: mix(write('/issues/new', 'title'), write(`/issues/${CONTENDED}/comments`, 'comment')),
    async audit(db) {
      const issues = await db.selectFrom('issues').select('title').where('title', 'like', `${MARK}%`).execute()
      const comments = await db
        .selectFrom('events')
        .select('detail')
        .where('issue_id', '=', CONTENDED)
        .where('kind', '=', 'commented')
        .execute()
      const counter = await db
        .selectFrom('issues')
        .select('comments')
        .where('id', '=', CONTENDED)
        .executeTakeFirstOrThrow()
      const texts = [...issues.map(({ title }) => title), ...comments.map(({ detail }) => detail)]
      const stored = texts.filter((text) => text.startsWith(MARK))
      const distinct = new Set(stored)
      return {
        acknowledged: acknowledged.size,
        lost: [...acknowledged].filter((text) => !distinct.has(text)).length,
        doubled: stored.length - distinct.size,
        miscounted: Math.abs(counter.comments - comments.length),
      }
    },
  }
}
