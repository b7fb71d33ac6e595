import { type Context, Hono } from 'hono'
import { fragment, fragmentResponse, ItemList, queryBuilder, savedSearches, suggestions, toast } from 'winnow-ui'
import { sqlSavedSearches } from 'winnow-ui/sql'
import { issueSources, labelItem } from '../../../fragments/issues.js'
import { issueFilter } from '../../../fragments/issues-filter.js'
import { Outage, renderPage } from '../../../views/issues/frame.js'
import { avatar } from '../avatar.js'
import type { Tracker } from '../database.js'
import { readForm, readLabelName } from '../input.js'
import { DatabaseDown } from '../postgres.js'
import { SAMPLE_USER } from '../schema.js'
import { createLabel } from '../write.js'
import { issueRoutes } from './issue.js'
import { listRoutes } from './list.js'
import { newIssueRoutes } from './new.js'

const RETRY_SECONDS = '5'
// A label that was just created, or a person just worked with, must show at once.
const FRESH = { maxAge: 0 }

function explainOutage(error: Error, c: Context): Response | Promise<Response> {
  if (!(error instanceof DatabaseDown)) throw error
  console.error(`The database is unavailable: ${error.message}`)
  const isRead = c.req.method !== 'POST'
  c.status(503)
  c.header('Retry-After', RETRY_SECONDS)
  c.header('Cache-Control', 'no-store')
  if (c.req.header('HX-Request') && !c.req.header('HX-History-Restore-Request')) {
    const message = 'The database is unavailable. Try again in a moment.'
    toast(c, message, { variant: 'critical' })
    return c.text(message, 503, { 'HX-Reswap': 'none' })
  }
  // The page loads itself again until the tracker is back, with or without scripts.
  if (isRead) c.header('Refresh', RETRY_SECONDS)
  return renderPage(c, 'Database unavailable', <Outage isRead={isRead} />)
}

/** The tracker. It keeps nothing between requests, so any process can answer any of them. */
export function trackerRoutes(store: Tracker): Hono {
  const me = SAMPLE_USER
  const sources = issueSources(store, me)
  const filter = issueFilter(sources)
  const searches = sqlSavedSearches(store.db)

  return new Hono()
    .onError(explainOutage)
    .get('/avatars/:login', avatar)
    .use((_, next) => store.ready().then(next))
    .get('/suggest', suggestions(filter, FRESH))
    .get('/builder', queryBuilder(filter))
    .post('/searches', savedSearches(searches, { owner: () => me }))
    .get('/people', fragment(sources.assignees, FRESH))
    .get('/milestones', fragment(sources.milestone))
    .get('/labels', fragment(sources.labels, FRESH))
    .post('/labels', async (c) => {
      const label = await createLabel(store, readLabelName((await readForm(c)).get('label')))
      return fragmentResponse(<ItemList items={[labelItem(label)]} />, FRESH)
    })
    .route('/', listRoutes({ store, me, sources, filter, searches }))
    .route('/new', newIssueRoutes({ store, me, sources }))
    .route('/', issueRoutes({ store, me, sources }))
}
