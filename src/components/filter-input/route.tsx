import type { Context } from 'hono'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { useLocale, useMessages } from '../../config/settings.js'
import { WinnowError } from '../../html/error.js'
import { answerSearch, type FragmentOptions, requirePageSize } from '../../http/fragment.js'
import type { Filter } from '../../query/filter.js'
import { MAX_LENGTH } from '../../query/scan.js'
import { suggest } from '../../query/suggest.js'
import { PAGE_SIZE } from '../../sources/limits.js'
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
  requirePageSize('suggestions', limit)

  return (c) =>
    answerSearch(c, MAX_LENGTH, options, async (text, signal) => {
      const chosen = typeof filter === 'function' ? await filter(c) : filter
      const [problem] = chosen.parse(text).problems
      if (problem?.code === 'tooDeep') return c.text(problem.message, 400)
      return { list: <SuggestionList filter={chosen} text={text} limit={limit} signal={signal} /> }
    })
}
