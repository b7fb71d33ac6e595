import type { JSX } from 'hono/jsx/jsx-runtime'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useLocale, useMessages, useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'
import { requireSafeUrl } from '../../html/url.js'
import type { Query } from '../../query/query.js'
import type { SavedSearch } from '../../sources/saved-searches.js'
import { useResultsUrl } from '../qualifier-panel/results-url.js'
import { Body } from './body.js'

export interface SavedSearchesProps extends Attributes, OwnSettings {
  /** The person's searches, from `store.list(owner)`. */
  searches: readonly SavedSearch[]
  /** The POST route that `savedSearches(store, …)` answers. */
  src: string
  /** The query that the page shows, which is the one to save. */
  value?: string | Query | null
  /** The FilterInput's `name`. @default 'q' */
  name?: string
  /** The FilterInput's `id`, where two on the page share a name. */
  for?: string
  /** The results page, which the searches link to. @default the request's URL, without paging */
  href?: string
  /** Its heading. @default 'Saved searches' */
  title?: string
  /** Keeps the heading for screen readers only, as inside a Dialog. */
  hideTitle?: boolean
  /** Letters, digits, `-` and `_`. A second list on a page needs its own. @default 'saved-searches' */
  id?: string
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root' | 'title' | 'body' | 'status'>
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    SavedSearches: SavedSearchesProps
  }
}

export const PLAIN_ID = /^[a-z][\w-]*$/i

function fail(message: string): never {
  throw new WinnowError('SavedSearches', message)
}

/**
 * A person's saved searches: links to load them, and forms to save, rename and delete. It goes outside any `<form>`.
 *
 * @example
 * <SavedSearches searches={await store.list(user)} src="/searches" value={q} />
 */
export function SavedSearches(given: SavedSearchesProps): JSX.Element {
  const scoped = withOwnSettings(SavedSearches, given)
  if (scoped) return scoped
  const { searches, src, value, name = 'q', for: input = '', href, ...more } = useProps('SavedSearches', given)
  const { id = 'saved-searches', title, hideTitle, classNames, ...rest } = more
  if (!Array.isArray(searches)) fail('`searches` is not a list. Pass `await store.list(owner)`.')
  if (!src) fail('`src` is missing. Give the URL of a savedSearches(store, { owner }) route.')
  if (!PLAIN_ID.test(id)) fail('`id` starts with a letter and holds only letters, digits, "-" and "_".')
  const place = {
    id,
    src: requireSafeUrl('SavedSearches', 'src', src),
    href: useResultsUrl('SavedSearches', href),
    param: name,
    input,
    locale: useLocale(),
    query: (typeof value === 'object' ? value?.text : value) ?? '',
  }
  return (
    <section
      aria-labelledby={`${id}-title`}
      {...forward('SavedSearches', rest)}
      id={id}
      class={classes('wn-saved', rest.class, classNames?.root)}
    >
      <h2 id={`${id}-title`} class={classes(hideTitle ? 'wn-sr-only' : 'wn-saved-title', classNames?.title)}>
        {title ?? useMessages('patterns').savedSearches}
      </h2>
      <div id={`${id}-body`} class={classNames?.body}>
        <Body place={place} searches={searches} />
      </div>
      <div id={`${id}-status`} class={classes('wn-saved-note', classNames?.status)} role="status" />
    </section>
  )
}
