import type { JSX } from 'hono/jsx/jsx-runtime'
import {
  Banner,
  Button,
  FilterInput,
  ListFilter,
  Octicon,
  type OcticonName,
  Pagination,
  QualifierPanel,
  QueryDialog,
  type SavedSearch,
  SavedSearches,
} from 'winnow-ui'
import type { Query } from 'winnow-ui/query'
import type { IssueSources } from '../../fragments/issues.js'
import { DEFAULT_QUERY } from '../../fragments/issues-filter.js'
import type { IssuePage } from '../../server/issues/find.js'
import { SAMPLE_USER } from '../../server/issues/schema.js'
import type { Count } from '../../server/issues/search/matches.js'
import { inState, isInState } from '../../server/issues/states.js'
import { BulkForm, type PostedBulk } from './bulk.js'
import { figure, listUrl, plural } from './parts.js'
import { Rows } from './rows.js'

/** What depends on the query, and so is swapped while the person types. Menus and forms stay as they are. */
const UPDATED = '#results,#heading,#views,#states,#paging,#result-count'

const VIEWS: [label: string, icon: OcticonName, query: string][] = [
  ['Open issues', 'issue-opened', DEFAULT_QUERY],
  ['Assigned to me', 'person', 'state:open assignee:@me'],
  ['Created by me', 'smiley', 'state:open author:@me'],
  ['Recent activity', 'clock', 'updated:@today-1w sort:updated-desc'],
]

interface ListPageProps {
  query: Query
  page: IssuePage
  saved: SavedSearch[]
  /** How many generated issues the database holds. */
  generated: number
  sources: IssueSources
  posted?: PostedBulk
}

const countOf = ({ count, isCut }: Count): string => `${figure(count)}${isCut ? '+' : ''}`
const summaryOf = (total: Count): string => (total.isCut ? `${countOf(total)} issues` : plural(total.count, 'issue'))

function Views({ query, saved, generated }: ListPageProps): JSX.Element {
  return (
    <div class="issue-views">
      <nav id="views" aria-label="Views">
        {VIEWS.map(([label, icon, text]) => (
          <a class="view" href={listUrl(text)} aria-current={text === query.text.trim() ? 'page' : undefined}>
            <Octicon icon={icon} /> {label}
          </a>
        ))}
      </nav>
      <SavedSearches searches={saved} src="/issues/searches" value={query} href="/issues" />
      <p class="credit muted">
        The sample data, {plural(generated, 'issue')} and their people, is generated. The demo has no accounts: everyone
        acts as one sample user, <strong>{SAMPLE_USER}</strong>.
      </p>
    </div>
  )
}

function States({ query, page }: ListPageProps): JSX.Element {
  const tabs = [
    ['open', 'issue-opened', 'Open'],
    ['closed', 'check', 'Closed'],
  ] as const
  return (
    <nav id="states" class="issue-states" aria-label="State">
      {tabs.map(([state, icon, label]) => (
        <a class="quiet" href={listUrl(inState(query, state))} aria-current={isInState(query, state) || undefined}>
          <Octicon icon={icon} /> {countOf(page.counts[state])} {label}
        </a>
      ))}
    </nav>
  )
}

function Menus({ query }: ListPageProps): JSX.Element {
  const shared = {
    filter: query.filter,
    value: query,
    href: '/issues',
    anchorAlign: 'end',
    showButton: { variant: 'invisible', size: 'small' },
  } as const
  const person = { src: '/issues/people', selectVariant: 'single', placeholder: 'Filter people' } as const
  return (
    <div class="issue-menus">
      <QualifierPanel {...shared} {...person} qualifier="author" />
      <QualifierPanel {...shared} qualifier="label" src="/issues/labels" match="all" placeholder="Filter labels" />
      <QualifierPanel {...shared} qualifier="milestone" selectVariant="single" placeholder="Filter milestones" />
      <QualifierPanel {...shared} {...person} qualifier="assignee" />
      <QualifierPanel {...shared} qualifier="sort" selectVariant="single" showFilter={false} size="auto" />
    </div>
  )
}

export function ListPage(props: ListPageProps): JSX.Element {
  const { query, page, sources, posted } = props
  const { previous, next, counts } = page
  return (
    <div class="issue-list-page">
      <div class="issue-list">
        <div class="page-head">
          <h1 id="heading" class="page-title">
            {query.text.trim() ? 'Issues ' : 'All issues'}
            {query.text.trim() && <span class="heading-query muted">{query.text}</span>}
          </h1>
          <Button variant="primary" href="/issues/new">
            New issue
          </Button>
        </div>
        <search class="issue-search">
          <form action="/issues">
            <FilterInput
              id="issue-filter"
              name="q"
              label="Search issues"
              placeholder="Search all issues"
              value={query}
              filter={query.filter}
              src="/issues/suggest"
              autoUpdate={UPDATED}
            />
          </form>
          <QueryDialog filter={query.filter} value={query} src="/issues/builder" href="/issues" />
        </search>
        {/* A live region has to outlast the text that changes in it. */}
        <div role="status" class="wn-sr-only">
          <span id="result-count">{summaryOf(counts.total)}</span>
        </div>
        {posted?.error && (
          <Banner variant="critical" class="outcome" tabindex={-1} autofocus>
            {posted.error}
          </Banner>
        )}
        <div class="issue-box">
          <div class="issue-toolbar">
            <label class="tick">
              <input type="checkbox" name="all" form="bulk" checked={posted?.form.has('all')} />
              <span class="wn-sr-only">Select all issues on this page</span>
            </label>
            <States {...props} />
            <Menus {...props} />
            <BulkForm labels={sources.labels} posted={posted} />
          </div>
          <Rows query={query} issues={page.issues} ticked={posted?.form.getAll('issue') ?? []} />
        </div>
        <ListFilter for="results" rows=".issue-row" variant="dynamic" label="Filter this page" />
        <div id="paging">
          <Pagination previous={previous && listUrl(query, previous)} next={next && listUrl(query, next)} />
        </div>
      </div>
      <Views {...props} />
    </div>
  )
}
