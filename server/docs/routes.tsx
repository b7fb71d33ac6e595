import { type Context, Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { trimTrailingSlash } from 'hono/trailing-slash'
import { requestSettings, searchIcons, suggestions } from 'winnow-ui'
import { type ManualPage, mcpRoute, readManual } from 'winnow-ui/mcp'
import type { Filter, Query } from 'winnow-ui/query'
import { IconBrowser, iconFilter, MOST_ICONS } from '../../views/docs/icon-browser.js'
import { frameLayout, manualLayout } from '../../views/docs/layout.js'
import { Overview } from '../../views/docs/overview.js'
import { Live, Page } from '../../views/docs/page.js'
import { SearchPage } from '../../views/docs/search.js'
import { notFound, onError } from '../errors.js'
import { guards } from '../guards.js'
import { checkLimits } from '../query-limits.js'
import { examplesOf } from './examples.js'
import { files } from './files.js'
import { partsOf } from './markdown.js'
import { readSwitches, rememberSwitches } from './switches.js'

const MAX_ICON_QUERY = 200
// Unlike `script-src 'none'`, a sandbox also shows `<noscript>` and matches `@media (scripting: none)`.
const WITHOUT_SCRIPTS = 'sandbox allow-forms allow-same-origin allow-popups allow-downloads'

const manual = readManual()
const pageOf = (id: string): ManualPage | undefined => manual.pages.find((page) => page.id === id)

function readQuery(c: Context, filter: Filter): Query {
  const query = filter.parse(c.req.query('q') ?? '')
  checkLimits(query)
  return query
}

export const routes = new Hono()

// Around the guards, to adjust the policy that they set.
routes.use('/docs/*', async (c, next) => {
  await next()
  let policy = c.res.headers.get('Content-Security-Policy') ?? ''
  if (c.req.path.startsWith('/docs/frame/')) policy = policy.replace("frame-ancestors 'none'", "frame-ancestors 'self'")
  if (readSwitches(c).scripts === 'off') policy += `; ${WITHOUT_SCRIPTS}`
  c.header('Content-Security-Policy', policy)
})
routes.use(manualLayout(manual), ...guards, trimTrailingSlash())
routes.route('/', files)
routes.all('/mcp', mcpRoute())
routes.get('/docs/suggest', suggestions(manual.filter))

routes.all('/examples/:folder/*', async (c) => {
  const examples = await examplesOf(pageOf(`components/${c.req.param('folder')}`))
  return examples ? examples.app.fetch(c.req.raw, c.env) : c.notFound()
})

routes.use(
  requestSettings((c) => {
    rememberSwitches(c)
    c.header('Cache-Control', 'private, no-cache')
    return { theme: readSwitches(c).theme }
  }),
)

routes.get('/docs', (c) => c.render(<Overview pages={manual.pages} />, { title: 'Overview' }))
routes.get('/docs/components', (c) => c.redirect('/docs#components'))

routes.get('/docs/search', (c) => {
  const query = readQuery(c, manual.filter)
  return c.render(<SearchPage query={query} hits={manual.search(query)} />, { title: 'Search' })
})

routes.get('/docs/icon-browser', async (c) => {
  const query = readQuery(c, iconFilter)
  if (query.text.length > MAX_ICON_QUERY) {
    throw new HTTPException(400, { message: `An icon search has at most ${MAX_ICON_QUERY} characters.` })
  }
  const icons = await searchIcons(query.text, { limit: MOST_ICONS + 1 })
  const hasScripts = readSwitches(c).scripts === 'on'
  return c.render(<IconBrowser query={query} icons={icons} hasScripts={hasScripts} />, {
    title: 'Icon browser',
    head: hasScripts && <script type="module" src="/docs/copy-icon.js" />,
  })
})

routes.get('/docs/frame/:folder/:name', frameLayout, async (c) => {
  const { folder, name } = c.req.param()
  const Example = (await examplesOf(pageOf(`components/${folder}`)))?.views.get(name)
  return Example ? c.render(<Live Example={Example} switches={readSwitches(c)} />, { title: name }) : c.notFound()
})

routes.get('/docs/:id{.+}', async (c) => {
  const page = pageOf(c.req.param('id'))
  if (!page) return c.notFound()
  const views = (await examplesOf(page))?.views
  const content = <Page page={page} parts={partsOf(page)} views={views} switches={readSwitches(c)} />
  return c.render(content, { title: page.title })
})

routes.notFound(notFound)
routes.onError(onError)
