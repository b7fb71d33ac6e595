import { type Context, Hono } from 'hono'
import { isPanelSearch, type SavedSearchStore, SelectionError, toast } from 'winnow-ui'
import type { Filter } from 'winnow-ui/query'
import { DEFAULT_QUERY } from '../../../fragments/issues-filter.js'
import type { PostedBulk } from '../../../views/issues/bulk.js'
import { renderPage } from '../../../views/issues/frame.js'
import { ListPage } from '../../../views/issues/list.js'
import { plural } from '../../../views/issues/parts.js'
import { checkLimits } from '../../query-limits.js'
import { refuse } from '../../refuse.js'
import { type Cursor, findIssues } from '../find.js'
import { LIMITS, readForm, readValues, toNumber, withNewLabel } from '../input.js'
import { countGenerated } from '../read.js'
import { editIssues } from '../write.js'
import type { Services } from './services.js'

function readCursor(c: Context, name: 'after' | 'before'): Cursor | undefined {
  const text = c.req.query(name)
  if (!text) return undefined
  const [, value, id] = /^(\d{1,15})_(\d{1,9})$/.exec(text) ?? refuse(`The cursor in "${name}" is damaged.`)
  return [Number(value), Number(id)]
}

function readTicked(form: FormData): number[] {
  const ticked = new Set(form.getAll(form.has('all') ? 'listed' : 'issue'))
  if (ticked.size > LIMITS.bulk) refuse(`At most ${LIMITS.bulk} issues can be labelled at once.`, 422)
  return [...ticked].map((id) => toNumber(id) ?? refuse('"issue" is not the number of an issue.', 422))
}

export function listRoutes(services: Services & { filter: Filter; searches: SavedSearchStore }): Hono {
  const { store, me, sources, filter, searches } = services

  async function show(c: Context, posted?: PostedBulk): Promise<Response> {
    // No title holds a NUL, and SQLite would take it for the end of the text.
    const query = filter.parse(c.req.query('q')?.replaceAll('\0', '\uFFFD') ?? DEFAULT_QUERY)
    checkLimits(query)
    const [page, saved, generated = 0] = await Promise.all([
      findIssues(store, query, me, { after: readCursor(c, 'after'), before: readCursor(c, 'before') }),
      searches.list(me),
      countGenerated(store),
    ])
    const title = query.text.trim() ? `Issues: ${query.text}` : 'All issues'
    return renderPage(c, title, <ListPage {...{ query, page, saved, generated, sources, posted }} />)
  }

  /** The form posts to the list's own URL, so the query and the page come with it. */
  async function labelInBulk(c: Context): Promise<Response> {
    const form = await readForm(c)
    if (isPanelSearch(form)) return show(c, { form })
    try {
      const ids = readTicked(form)
      if (ids.length === 0) throw new SelectionError('issue', 'Select at least one issue.')
      const labels = await withNewLabel(
        store,
        form,
        (await readValues(form, 'labels', sources.labels, LIMITS.labels)) ?? [],
      )
      if (labels.length === 0) throw new SelectionError('labels', 'Choose at least one label.')
      const isRemoval = form.get('change') === 'remove'
      const change = isRemoval ? { add: [], remove: labels } : { add: labels, remove: [] }
      const changed = plural(await editIssues(store, ids, me, { labels: change }), 'issue')
      toast(c, isRemoval ? `Removed labels from ${changed}.` : `Labelled ${changed}.`, { variant: 'success' })
      return c.redirect(`/issues${new URL(c.req.url).search}`, 303)
    } catch (error) {
      if (!(error instanceof SelectionError)) throw error
      c.status(422)
      return show(c, { form, error: error.reason })
    }
  }

  return new Hono().get('/', (c) => show(c)).post('/', labelInBulk)
}
