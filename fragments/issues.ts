import { sql } from 'kysely'
import type { Item, Source } from 'winnow-ui'
import { sqlSource } from 'winnow-ui/sql'
import type { IssueLabel, Store } from '../server/issues/schema.js'

/** By the name of the form field that each one checks. */
export type IssueSources = Record<'assignees' | 'labels' | 'milestone', Source>

export const avatarUrl = (login: string): string => `/issues/avatars/${encodeURIComponent(login)}`

export const labelItem = ({ name, color, description }: IssueLabel): Item => ({
  value: name,
  label: name,
  color,
  description: description || undefined,
})

/** Everyone. Among equally good matches, whoever `me` worked with last comes first. */
function peopleSource({ db }: Store, me: string): Source {
  const people = db
    .selectFrom('people')
    .leftJoin('collaborations', (join) => join.onRef('other', '=', 'people.login').on('collaborations.login', '=', me))
    .select(['people.login', 'name'])
  return sqlSource(people, {
    value: 'people.login',
    search: [
      { column: 'people.login', folded: true },
      { column: 'folded', folded: true },
    ],
    orderBy: [[sql`coalesce(collaborations.at, 0)`, 'desc'], 'people.login'],
    item: ({ login, name }) => ({ value: login, label: login, description: name, avatar: avatarUrl(login) }),
  })
}

export function issueSources(store: Store, me: string): IssueSources {
  const byName = { value: 'name', search: [{ column: 'key', folded: true }, 'description'], orderBy: ['key'] }
  return {
    assignees: peopleSource(store, me),
    labels: sqlSource(store.db.selectFrom('labels').selectAll(), { ...byName, item: labelItem }),
    milestone: sqlSource(store.db.selectFrom('milestones').selectAll(), {
      ...byName,
      item: ({ name, description }) => ({ value: name, label: name, description, icon: 'milestone' }),
    }),
  }
}
