import type { JSX } from 'hono/jsx/jsx-runtime'
import { Breadcrumbs, Button, FindBar, type FormState, formBuilder, Label } from 'winnow-ui'
import type { IssueSources } from '../../fragments/issues.js'
import { commentSchema } from '../../server/issues/input.js'
import type { FullIssue, History } from '../../server/issues/read.js'
import { SAMPLE_USER } from '../../server/issues/schema.js'
import { FIELDS } from './fields.js'
import { IssueHistory, Post } from './history.js'
import { plural, When } from './parts.js'
import { type PostedSection, SidebarSection } from './sidebar.js'

/** A form of the page that is shown again. */
export interface Posted {
  sidebar?: PostedSection
  comment?: FormState
}

interface IssuePageProps {
  issue: FullIssue
  history: History
  sources: IssueSources
  posted?: Posted
}

function CommentForm({ issue, posted }: IssuePageProps): JSX.Element {
  const f = formBuilder(commentSchema, { ...posted?.comment, id: 'reply' })
  const isOpen = issue.state === 'open'
  return (
    <f.Form action={`/issues/${issue.id}/comments`} class="issue-form">
      <f.Textarea name="comment" label="Add a comment" hint={`Plain text, posted as ${SAMPLE_USER}`} rows={4} />
      <div class="form-actions">
        <Button
          type="submit"
          name="state"
          value={isOpen ? 'closed' : 'open'}
          icon={isOpen ? 'issue-closed' : 'issue-reopened'}
        >
          {isOpen ? 'Close issue' : 'Reopen issue'}
        </Button>
        <Button type="submit" variant="primary">
          Comment
        </Button>
      </div>
    </f.Form>
  )
}

export function IssuePage(props: IssuePageProps): JSX.Element {
  const { issue, history, sources, posted } = props
  const isOpen = issue.state === 'open'
  return (
    <>
      <Breadcrumbs items={[{ label: 'Issues', href: '/issues' }, { label: `#${issue.id}` }]} />
      <div class="page-head">
        <h1 class="issue-heading">
          <bdi>{issue.title}</bdi> <span class="muted">#{issue.id}</span>
        </h1>
        <Button href="/issues/new">New issue</Button>
      </div>
      <div class="issue-status">
        <Label size="large" variant={isOpen ? 'success' : 'done'} icon={isOpen ? 'issue-opened' : 'issue-closed'}>
          {isOpen ? 'Open' : 'Closed'}
        </Label>
        <span class="muted">
          <strong>{issue.author}</strong> opened this <When at={issue.created} /> · {plural(issue.comments, 'comment')}
        </span>
        <FindBar for="thread" label="Find in this issue" />
      </div>
      <div class="issue-columns">
        <div>
          <div id="thread">
            <Post login={issue.author} verb="opened this" at={issue.created}>
              {issue.body || <em class="muted">No description.</em>}
            </Post>
            <IssueHistory issue={issue} history={history} />
          </div>
          <CommentForm {...props} />
        </div>
        <div>
          {FIELDS.map((field) => (
            <SidebarSection
              {...{ field, issue, sources }}
              posted={posted?.sidebar?.field === field ? posted.sidebar : undefined}
            />
          ))}
        </div>
      </div>
    </>
  )
}
