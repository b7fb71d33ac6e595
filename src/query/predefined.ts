import { extensions, languages, licenses } from '../generated/qualifiers.js'
import type { Choice, ChoiceQualifier, Field, Qualifier, ScalarQualifier, SourceQualifier } from './definition.js'
import { names } from './messages.js'

/** Makes a qualifier. Whatever is passed replaces the predefined setting, and `field` keeps its exact type. */
interface Maker<Kind extends Qualifier> {
  <const Where extends Field>(
    options: Partial<Omit<Kind, 'type' | 'field'>> & { field: Where },
  ): Made<Kind> & { field: Where }
  (options?: Partial<Omit<Kind, 'type' | 'field'>>): Made<Kind>
}
type Made<Kind> = Omit<Kind, 'field'>

function maker<Kind extends Qualifier>(defaults: () => Kind): Maker<Kind> {
  return ((options: object = {}) => {
    const given = Object.entries(options).filter(([, value]) => value !== undefined)
    return { ...defaults(), ...Object.fromEntries(given) }
  }) as Maker<Kind>
}

type Icon = Qualifier['icon']

const lookup = (label: string, icon: Icon, more?: Partial<SourceQualifier>): Maker<SourceQualifier> =>
  maker(() => ({ type: 'lookup', label, icon, ...more }))
const choice = (label: string, icon: Icon, choices: () => Choice[]): Maker<ChoiceQualifier> =>
  maker<ChoiceQualifier>(() => ({ type: 'choice', label, icon, choices: choices() }))
const scalar = (type: ScalarQualifier['type'], label: string, icon: Icon): Maker<ScalarQualifier> =>
  maker(() => ({ type, label, icon }))

type State = 'open' | 'merged' | 'closed' | 'draft'
const states = (icons: Partial<Record<State, Icon>>) => (): Choice[] =>
  Object.entries(icons).map(([value, icon]) => ({ value, label: names[value as State], icon }))

const PERSON = { me: true, showValue: true }

/** Who it is assigned to. Suggests `@me`, then the source's people by user name and full name. */
export const assignee = /* @__PURE__ */ lookup(names.assignee, 'person', PERSON)
/** Who made it. Suggests `@me`, then the source's people by user name and full name. */
export const author = /* @__PURE__ */ lookup(names.author, 'person', PERSON)
/** Who it mentions. Suggests `@me`, then the source's people by user name and full name. */
export const mentions = /* @__PURE__ */ lookup(names.mentions, 'mention', PERSON)
/** An organization. Suggests the source's items by name and full name. */
export const org = /* @__PURE__ */ lookup(names.org, 'organization', { showValue: true })
/** A team. Give each item its members' `avatars`, and their number as `trailing`, which is never left out. */
export const team = /* @__PURE__ */ lookup(names.team, 'people')
/** A repository, as `owner/name`. */
export const repo = /* @__PURE__ */ lookup(names.repo, 'repo')
/** A label. Its items may have a `color` and a `description`. */
export const label = /* @__PURE__ */ lookup(names.label, 'tag')
/** A file's path. */
export const path = /* @__PURE__ */ lookup(names.path, 'file-directory')
/** A place, matched as a substring. Suggests the source's places. */
export const location = /* @__PURE__ */ lookup(names.location, 'globe', { type: 'text' })

/** The app's kinds of thing, given as `choices`. `type` is its deprecated alias. */
export const is = /* @__PURE__ */ maker<ChoiceQualifier>(() => ({
  type: 'choice',
  label: names.is,
  icon: 'apps',
  aliases: ['type'],
  choices: [],
}))
/** Open, merged, closed or draft, without icons. */
export const state = /* @__PURE__ */ choice(
  names.state,
  'issue-draft',
  /* @__PURE__ */ states({ open: undefined, merged: undefined, closed: undefined, draft: undefined }),
)
/** A pull request's states, with icons. Put it under the key `state`. */
export const statePr = /* @__PURE__ */ choice(
  names.state,
  'git-pull-request-draft',
  /* @__PURE__ */ states({
    open: 'git-pull-request',
    merged: 'git-merge',
    closed: 'git-pull-request-closed',
    draft: 'git-pull-request-draft',
  }),
)
/** An issue's states, with icons. Put it under the key `state`. */
export const stateIssue = /* @__PURE__ */ choice(
  names.state,
  'issue-draft',
  /* @__PURE__ */ states({ open: 'issue-opened', closed: 'issue-closed', draft: 'issue-draft' }),
)
/** A language, by its name in Linguist. */
export const language = /* @__PURE__ */ choice(names.language, 'code', () =>
  languages.map(([value, color, keywords]) => ({ value, color, keywords })),
)
/** A file extension that Linguist knows, without its dot. */
export const extension = /* @__PURE__ */ choice(names.extension, 'file-code', () =>
  extensions.map(([value, description]) => ({ value, description })),
)
/** A licence, suggested by its SPDX name and written as its id. */
export const license = /* @__PURE__ */ choice(names.license, 'file-badge', () =>
  licenses.map(([value, name]) => ({ value, label: name })),
)

/** Whether it is a fork. */
export const fork = /* @__PURE__ */ scalar('boolean', names.fork, 'repo-forked')
/** The number of comments. */
export const comments = /* @__PURE__ */ scalar('number', names.comments, 'comment-discussion')
/** The number of followers. */
export const followers = /* @__PURE__ */ scalar('number', names.followers, 'people')
/** The number of stars. */
export const stars = /* @__PURE__ */ scalar('number', names.stars, 'star')
/** When it was made. */
export const created = /* @__PURE__ */ scalar('date', names.created, 'calendar')
/** When it last changed. */
export const updated = /* @__PURE__ */ scalar('date', names.updated, 'calendar')
