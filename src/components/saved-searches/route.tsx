import type { Context, Env } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { HTTPException } from 'hono/http-exception'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { provide } from '../../config/provide.js'
import { messagesIn } from '../../config/scope.js'
import { WinnowError } from '../../html/error.js'
import { render } from '../../html/render.js'
import { checkName, checkQuery, SavedSearchError, type SavedSearchStore } from '../../sources/saved-searches.js'
import { format } from '../../text/format.js'
import { Button } from '../button/view.js'
import { localUrl, withQuery } from '../qualifier-panel/results-url.js'
import { Body, type Place, Refusal } from './body.js'
import { renderPage, scopeOfForm } from './page.js'
import { PLAIN_ID } from './view.js'

export interface SavedSearchesOptions<E extends Env = Env> {
  /** Whose searches a request changes. Without an owner, the route answers 401. */
  owner: (c: Context<E>) => string | undefined | null | Promise<string | undefined | null>
}

// The longest query, three times over and percent-encoded, fits.
const limitBody = /* @__PURE__ */ bodyLimit({ maxSize: 256 * 1024 })

function isCrossSite(c: Context): boolean {
  const site = c.req.header('Sec-Fetch-Site')
  if (site) return site !== 'same-origin' && site !== 'none'
  const origin = c.req.header('Origin')
  return !!origin && !(URL.canParse(origin) && new URL(origin).host === new URL(c.req.url).host)
}

async function readForm(c: Context): Promise<(name: string) => string | undefined> {
  let form: Record<string, unknown> = {}
  await limitBody(c, async () => {
    form = await c.req.parseBody().catch(() => ({}))
  })
  return (name) => (typeof form[name] === 'string' ? form[name] : undefined)
}

function placeOf(c: Context, field: (name: string) => string | undefined): Omit<Place, 'locale'> {
  const id = field('_id') ?? ''
  const param = field('_param') ?? 'q'
  return {
    id: PLAIN_ID.test(id) ? id : 'saved-searches',
    src: localUrl(field('_src') ?? c.req.path, c.req.raw),
    href: localUrl(field('_href') ?? '', c.req.raw),
    param,
    input: field('_input') ?? '',
    // htmx adds the FilterInput's text, which may be newer than the page.
    query: field(param) ?? field('_query') ?? '',
  }
}

/**
 * The POST route behind `SavedSearches`. It refuses requests from other sites.
 *
 * @example
 * app.post('/searches', savedSearches(store, { owner: (c) => c.var.user.id }))
 */
export function savedSearches<E extends Env = Env>(
  store: SavedSearchStore | ((c: Context<E>) => SavedSearchStore | Promise<SavedSearchStore>),
  options: SavedSearchesOptions<E>,
): (c: Context<E>) => Promise<Response> {
  if (typeof options?.owner !== 'function') {
    throw new WinnowError('savedSearches', '`owner` is missing. Give a function that returns the id of the user.')
  }

  return async (c) => {
    if (c.req.method !== 'POST') return c.text('Saved searches are changed by POST.', 405, { Allow: 'POST' })
    if (isCrossSite(c)) return c.text('The request came from another site.', 403)
    const owner = await options.owner(c)
    if (!owner) return c.text('Sign in to save searches.', 401)
    const field = await readForm(c)
    const [action, search = '', name = ''] = ['_do', '_search', '_name'].map(field)
    if (action !== 'create' && action !== 'rename' && action !== 'delete') {
      return c.text('`_do` is one of create, rename and delete.', 400)
    }
    const chosen = typeof store === 'function' ? await store(c) : store
    const scope = scopeOfForm(c, field('_locale'))
    const place = { ...placeOf(c, field), locale: scope.locale.tag }
    const back = withQuery(place.href, place.param, place.query)
    const messages = messagesIn(scope, 'patterns')
    const isHtmx = !!c.req.header('HX-Request')

    async function change(): Promise<{ said: string; focus: string }> {
      if (action === 'delete') {
        await chosen.delete(`${owner}`, search)
        return { said: messages.searchDeleted, focus: '' }
      }
      const checked = { name: checkName(name) }
      if (action === 'rename') {
        await chosen.rename(`${owner}`, search, checked.name)
        return { said: format(messages.searchRenamed, checked), focus: search }
      }
      const { id } = await chosen.create(`${owner}`, { ...checked, query: checkQuery(place.query) })
      return { said: format(messages.searchSaved, checked), focus: id }
    }

    const swap = (part: 'body' | 'status', content: JSX.Element | string): Promise<string> =>
      render(
        provide(
          scope,
          <div id={`${place.id}-${part}`} hx-swap-oob="innerHTML">
            {content}
          </div>,
        ),
      )

    try {
      const { said, focus } = await change()
      if (!isHtmx) return c.redirect(back, 303)
      const body = <Body place={place} searches={await chosen.list(`${owner}`)} focus={focus} />
      return c.html((await swap('body', body)) + (await swap('status', said)))
    } catch (error) {
      if (!(error instanceof SavedSearchError)) {
        if (!isHtmx || error instanceof HTTPException) throw error
        // The app's error page would not be shown, and the person has to hear that nothing was saved.
        console.error(error)
        return c.html(await swap('status', <Refusal text={messages.storeFailed} />), 503)
      }
      const refusal = <Refusal text={format(messages[error.code], { limit: error.limit ?? '' }, scope.locale.tag)} />
      c.status(422)
      if (isHtmx) return c.html(await swap('status', refusal))
      const page = (
        <div id={place.id} class="wn-saved">
          <h2 class="wn-saved-title">{messages.savedSearches}</h2>
          <div id={`${place.id}-body`}>
            <Body place={place} searches={await chosen.list(`${owner}`)} draft={{ search, name }} />
          </div>
          <div id={`${place.id}-status`} class="wn-saved-note" role="status">
            {refusal}
          </div>
          <Button href={back}>{messages.backToSearch}</Button>
        </div>
      )
      return renderPage(c, scope, page, messages.savedSearches)
    }
  }
}
