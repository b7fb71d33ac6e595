import type { JSX } from 'hono/jsx/jsx-runtime'
import { AvatarStack, Blankslate, Highlight, Octicon } from 'winnow-ui'
import type { Query } from 'winnow-ui/query'
import { avatarUrl } from '../../fragments/issues.js'
import { orderOf } from '../../fragments/issues-filter.js'
import type { FullIssue } from '../../server/issues/read.js'
import { LabelLink, listUrl, When } from './parts.js'

function Row({ issue, query, isTicked }: { issue: FullIssue; query: Query; isTicked: boolean }): JSX.Element {
  const { id, state, author, milestoneName, comments, assignees } = issue
  const isOpen = state === 'open'
  return (
    <li class="issue-row" data-issue={id}>
      <label class="tick">
        <input type="checkbox" name="issue" value={id} form="bulk" checked={isTicked} aria-label={`Select #${id}`} />
      </label>
      <input type="hidden" name="listed" value={id} form="bulk" />
      <Octicon
        class={`state-${state}`}
        icon={isOpen ? 'issue-opened' : 'issue-closed'}
        aria-label={isOpen ? 'Open' : 'Closed'}
      />
      <div class="issue-summary">
        <a class="issue-title quiet" href={`/issues/${id}`} dir="auto">
          <Highlight query={query}>{issue.title}</Highlight>
        </a>{' '}
        {issue.labels.map((label) => (
          <>
            <LabelLink label={label} href={listUrl(query.add('label', label.name))} />{' '}
          </>
        ))}
        <div class="issue-facts muted">
          #{id} ·{' '}
          <a class="quiet" href={listUrl(query.replace('author', author))}>
            {author}
          </a>{' '}
          opened <When at={issue.created} />
          {orderOf(query).column === 'updated' && (
            <>
              {' '}
              · updated <When at={issue.updated} />
            </>
          )}
          {milestoneName && (
            <>
              {' · '}
              <a class="quiet" href={listUrl(query.replace('milestone', milestoneName))}>
                <Octicon icon="milestone" size={12} aria-label="Milestone" /> {milestoneName}
              </a>
            </>
          )}
        </div>
      </div>
      <span class="issue-aside muted">
        {comments > 0 && (
          <>
            <Octicon icon="comment" aria-label="Comments" /> {comments}
          </>
        )}
      </span>
      <span class="issue-aside">
        {assignees.length > 0 && (
          <AvatarStack people={assignees.map((login) => ({ name: login, src: avatarUrl(login) }))} max={3} />
        )}
      </span>
    </li>
  )
}

export function Rows({ query, issues, ticked }: { query: Query; issues: FullIssue[]; ticked: unknown[] }): JSX.Element {
  return (
    <div id="results">
      {issues.length > 0 ? (
        <ul class="issue-rows" aria-label="Issues">
          {issues.map((issue) => (
            <Row issue={issue} query={query} isTicked={ticked.includes(String(issue.id))} />
          ))}
        </ul>
      ) : (
        <Blankslate icon="search" title="No issues match" headingLevel={2}>
          Take a term away, or <a href={listUrl('')}>see all issues</a>.
        </Blankslate>
      )}
    </div>
  )
}
