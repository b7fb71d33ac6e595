import { type Context, Hono } from 'hono'
import { type FormState, isPanelSearch, SelectionError, toast, validateForm } from 'winnow-ui'
import { renderPage } from '../../../views/issues/frame.js'
import { NewIssuePage } from '../../../views/issues/new.js'
import { LIMITS, newIssueSchema, readForm, readValues, withNewLabel } from '../input.js'
import { createIssue } from '../write.js'
import type { Services } from './services.js'

export function newIssueRoutes({ store, me, sources }: Services): Hono {
  const show = (c: Context, state: FormState = {}): Response | Promise<Response> =>
    renderPage(c, 'New issue', <NewIssuePage state={state} sources={sources} />)

  async function create(c: Context): Promise<Response> {
    const form = await readForm(c)
    if (isPanelSearch(form)) return show(c, { values: form })
    const result = await validateForm(newIssueSchema, form)
    const issues = [...(result.issues ?? [])]

    function report(error: unknown): string[] {
      if (!(error instanceof SelectionError)) throw error
      issues.push({ path: [error.field], message: error.reason })
      return []
    }
    const picked = async (name: keyof typeof sources): Promise<string[]> =>
      (await readValues(form, name, sources[name], LIMITS[name]).catch(report)) ?? []
    const assignees = await picked('assignees')
    const ticked = await picked('labels')
    const [milestone] = await picked('milestone')
    // A refused form creates no label.
    const labels = issues.length > 0 ? ticked : await withNewLabel(store, form, ticked).catch(report)
    if (result.issues || issues.length > 0) {
      c.status(422)
      return show(c, { values: form, issues })
    }

    const id = await createIssue(store, me, { ...result.data, assignees, labels, milestone })
    toast(c, `Opened issue #${id}.`, { variant: 'success' })
    return c.redirect(`/issues/${id}`, 303)
  }

  return new Hono().get('/', (c) => show(c)).post('/', create)
}
