import type { Context } from 'hono'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { useLocale, useMessages, withRequestSettings } from '../../config/settings.js'
import { WinnowError } from '../../html/error.js'
import { type FragmentOptions, fragmentResponse } from '../../http/fragment.js'
import type { Filter } from '../../query/filter.js'
import { MAX_LENGTH } from '../../query/scan.js'
import { suggest } from '../../query/suggest.js'
import { MAX_PAGE_SIZE, PAGE_SIZE } from '../../sources/limits.js'
import { ItemList } from '../item-list/view.js'

export type SuggestionsOptions = FragmentOptions

interface SuggestionListProps {
  filter: Filter
  text: string
  limit: number
  signal: AbortSignal
}

async function SuggestionList({ filter, text, limit, signal }: SuggestionListProps): Promise<Awaited<JSX.Element>> {
  const wording = { messages: useMessages('query'), locale: useLocale() }
  const items = await suggest(filter, text, { ...wording, limit, signal })
  // The browser is not sent long lists of choices, so it learns here whether a value is one of them.
  const problem = filter.parse(text, wording).problems.find(({ range }) => range.end === text.length)
  return <ItemList items={items} data-problem={problem?.message} />
}

/**
 * A route that suggests qualifiers and values to a `FilterInput`, for the end of the text in `q`. For a filter that
 * depends on the request, pass a function.
 *
 * @example
 * app.get('/suggest', suggestions((c) => filterOf(c.var.org)))
 */
export function suggestions<C extends Context = Context>(
  filter: Filter | ((c: C) => Filter | Promise<Filter>),
  { limit = PAGE_SIZE, ...options }: SuggestionsOptions = {},
): (c: C) => Promise<Response> {
  if (typeof filter !== 'function' && typeof filter?.parse !== 'function') {
    throw new WinnowError('suggestions', 'give it the result of defineFilter(), or a function that returns one.')
  }
  if (!Number.isInteger(limit) || limit < 1 || limit > MAX_PAGE_SIZE) {
    throw new WinnowError('suggestions', `\`limit\` is a whole number from 1 to ${MAX_PAGE_SIZE}.`)
  }

  return async (c) => {
    const text = c.req.query('q') ?? ''
    if (text.length > MAX_LENGTH) {
      return c.text(`q is too long: ${text.length} characters, and the limit is ${MAX_LENGTH}.`, 400)
    }
    const { signal } = c.req.raw
    try {
      const chosen = typeof filter === 'function' ? await filter(c) : filter
      const [problem] = chosen.parse(text).problems
      if (problem?.code === 'tooDeep') return c.text(problem.message, 400)
      const list = <SuggestionList filter={chosen} text={text} limit={limit} signal={signal} />
      const response = await fragmentResponse(withRequestSettings(c, list), options)
      return c.newResponse(response.body, response)
    } catch (error) {
      if (signal.aborted) return new Response(null, { status: 499 })
      throw error
    }
  }
}
