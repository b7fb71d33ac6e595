import type { Context, Env } from 'hono'
import { provide } from '../../config/provide.js'
import { messagesIn } from '../../config/scope.js'
import { WinnowError } from '../../html/error.js'
import { render } from '../../html/render.js'
import type { Filter } from '../../query/filter.js'
import { MAX_LENGTH, writeValue } from '../../query/scan.js'
import { type SuggestOptions, suggest } from '../../query/suggest.js'
import type { Item } from '../../sources/types.js'
import { localUrl, withQuery } from '../qualifier-panel/results-url.js'
import { renderPage, scopeOfForm } from '../saved-searches/page.js'
import { PLAIN_ID } from '../saved-searches/view.js'
import type { Condition } from './conditions.js'
import { BuilderForm } from './form.js'
import { writingOf } from './operators.js'
import { nextState } from './state.js'

const MOST_SUGGESTIONS = 20
// Each may cost a database query, at every keystroke.
const MOST_SUGGESTED_ROWS = 10

async function suggestFor(filter: Filter, row: Condition, options: SuggestOptions): Promise<Item[]> {
  const { list, presence } = writingOf(row.operator)
  const isNamed = ['choice', 'lookup', 'text'].includes(filter.qualifiers.get(row.field)?.type ?? '')
  if (!isNamed || list || presence) return []
  // A value can still be typed while its source is down.
  return suggest(filter, `${row.field}:${writeValue(row.value).replace(/"$/, '')}`, options).catch((error) => {
    if (!options.signal?.aborted) console.error(error)
    return []
  })
}

/**
 * The GET route behind `QueryDialog`. It renders the form again after each edit, and redirects to the results. For a
 * filter that depends on the request, pass a function.
 *
 * @example
 * app.get('/issues/builder', queryBuilder(filter))
 */
export function queryBuilder<E extends Env = Env>(
  filter: Filter | ((c: Context<E>) => Filter | Promise<Filter>),
): (c: Context<E>) => Promise<Response> {
  if (typeof filter !== 'function' && typeof filter?.parse !== 'function') {
    throw new WinnowError('queryBuilder', 'give it the result of defineFilter(), or a function that returns one.')
  }

  return async (c) => {
    const form = new URL(c.req.url).searchParams
    if ([...form.values()].some(({ length }) => length > MAX_LENGTH)) {
      return c.text(`A field is too long: the limit is ${MAX_LENGTH} characters.`, 400)
    }
    const chosen = typeof filter === 'function' ? await filter(c) : filter
    const id = form.get('_id') ?? ''
    const scope = scopeOfForm(c, form.get('_locale'))
    const place = {
      locale: scope.locale.tag,
      id: PLAIN_ID.test(id) ? id : 'query-dialog',
      src: localUrl(form.get('_src') ?? c.req.path, c.req.raw),
      href: localUrl(form.get('_href') ?? '', c.req.raw),
      param: form.get('_param') || 'q',
    }
    const state = nextState(chosen, form, place.param)
    if (form.get('_do') === 'apply') return c.redirect(withQuery(place.href, place.param, state.text), 303)

    const wording = { messages: messagesIn(scope, 'query'), locale: scope.locale.tag }
    const options = { ...wording, limit: MOST_SUGGESTIONS, signal: c.req.raw.signal }
    const suggested = await Promise.all(
      state.rows.slice(0, MOST_SUGGESTED_ROWS).map((row) => suggestFor(chosen, row, options)),
    )
    const isSwap = !!c.req.header('HX-Request')
    const builder = <BuilderForm {...{ filter: chosen, place, state, suggested, isSwap }} />
    c.header('Vary', 'HX-Request', { append: true })
    if (isSwap) return c.html(await render(provide(scope, builder)))
    const title = messagesIn(scope, 'patterns').buildQuery
    const page = (
      <div class="wn-builder">
        <h2 class="wn-saved-title">{title}</h2>
        {builder}
      </div>
    )
    return renderPage(c, scope, page, title)
  }
}
