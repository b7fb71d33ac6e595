import { type Context, Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { isPanelSearch, SelectionError, toast, validateForm } from 'winnow-ui'
import { FIELDS } from '../../../views/issues/fields.js'
import { renderPage } from '../../../views/issues/frame.js'
import { IssueHistory } from '../../../views/issues/history.js'
import { IssuePage, type Posted } from '../../../views/issues/issue.js'
import { type SidebarField, SidebarSection } from '../../../views/issues/sidebar.js'
import { refuse } from '../../refuse.js'
import { commentSchema, readForm, toNumber } from '../input.js'
import { type FullIssue, readHistory, readIssue } from '../read.js'
import { readSidebarEdit } from '../sidebar-edit.js'
import { editIssues } from '../write.js'
import type { Services } from './services.js'

export function issueRoutes({ store, me, sources }: Services): Hono {
  async function find(c: Context): Promise<FullIssue> {
    const id = toNumber(c.req.param('id'))
    const issue = id && (await readIssue(store, id))
    if (!issue) throw new HTTPException(404, { message: 'There is no issue with this number.' })
    return issue
  }

  async function show(c: Context, issue: FullIssue, posted?: Posted): Promise<Response> {
    const cursor = c.req.query('before')
    const before = cursor ? (toNumber(cursor) ?? refuse('The cursor in "before" is damaged.')) : undefined
    const history = await readHistory(store, issue.id, before)
    return renderPage(c, `${issue.title} · #${issue.id}`, <IssuePage {...{ issue, history, sources, posted }} />)
  }

  async function editField(c: Context, field: SidebarField): Promise<Response> {
    const issue = await find(c)
    const form = await readForm(c)
    const isHtmx = Boolean(c.req.header('HX-Request'))
    if (isPanelSearch(form)) return show(c, issue, { sidebar: { field, form } })
    try {
      await editIssues(store, [issue.id], me, await readSidebarEdit({ store, sources }, issue.id, field, form))
    } catch (error) {
      if (!(error instanceof SelectionError)) throw error
      c.status(422)
      if (!isHtmx) return show(c, issue, { sidebar: { field, form, error: error.reason } })
      toast(c, error.reason, { variant: 'critical' })
      return c.text(error.reason)
    }
    if (!isHtmx) return c.redirect(`/issues/${issue.id}`, 303)
    // The answer holds what others have changed meanwhile, too.
    const [edited, history] = await Promise.all([find(c), readHistory(store, issue.id)])
    return c.html(
      <>
        <SidebarSection field={field} issue={edited} sources={sources} />
        <IssueHistory issue={edited} history={history} isOutOfBand />
      </>,
    )
  }

  async function comment(c: Context): Promise<Response> {
    const issue = await find(c)
    const result = await validateForm(commentSchema, await readForm(c))
    if (result.issues) {
      c.status(422)
      return show(c, issue, { comment: result })
    }
    await editIssues(store, [issue.id], me, result.data)
    return c.redirect(`/issues/${issue.id}#latest`, 303)
  }

  const app = new Hono().get('/:id', async (c) => show(c, await find(c))).post('/:id/comments', comment)
  for (const field of FIELDS) app.post(`/:id/${field}`, (c) => editField(c, field))
  // A form that was shown again leaves its action in the address bar.
  for (const action of [...FIELDS, 'comments']) {
    app.get(`/:id/${action}`, async (c) => c.redirect(`/issues/${(await find(c)).id}`))
  }
  return app
}
