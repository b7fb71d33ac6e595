import type { JSX } from 'hono/jsx/jsx-runtime'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useLocale, useMessages, useProps } from '../../config/settings.js'
import type { Attributes, ClassNames } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'
import { requireSafeUrl } from '../../html/url.js'
import type { Filter } from '../../query/filter.js'
import type { Query } from '../../query/query.js'
import { Button, type ButtonProps } from '../button/view.js'
import { Dialog } from '../dialog/view.js'
import { inputSelector, useResultsUrl, withQuery } from '../qualifier-panel/results-url.js'
import { swappedByAnswer } from '../saved-searches/body.js'
import { PLAIN_ID } from '../saved-searches/view.js'
import { BuilderForm } from './form.js'
import { stateOfText } from './state.js'

export interface QueryDialogProps extends Attributes, OwnSettings {
  /** What can be searched, from `defineFilter`. */
  filter: Filter
  /** The route that `queryBuilder(filter)` answers. */
  src: string
  /** The query to start from. With htmx, the FilterInput's text takes its place on opening. */
  value?: string | Query | null
  /** The results page's query parameter, and the FilterInput's `name`. @default 'q' */
  name?: string
  /** The FilterInput's `id`, where two on the page share a name. */
  for?: string
  /** The results page, where Search leads. @default the request's URL, without paging */
  href?: string
  /** The heading and the button's label. @default 'Build a query' */
  title?: string
  /** Letters, digits, `-` and `_`. A second dialog on a page needs its own. @default 'query-dialog' */
  id?: string
  /** Props for the button that opens it. */
  showButton?: ButtonProps
  /** Extra classes for the dialog's parts. */
  classNames?: ClassNames<'root' | 'header' | 'title' | 'close' | 'body'>
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    QueryDialog: QueryDialogProps
  }
}

function fail(message: string): never {
  throw new WinnowError('QueryDialog', message)
}

/**
 * A button and a dialog that builds a query from rows of field, operator and value. It goes outside any `<form>`.
 *
 * @example
 * <QueryDialog filter={filter} value={q} src="/issues/builder" />
 */
export function QueryDialog(props: QueryDialogProps): JSX.Element {
  const scoped = withOwnSettings(QueryDialog, props)
  if (scoped) return scoped
  const messages = useMessages('patterns')
  const { filter, src, value, name = 'q', for: inputId, href, ...more } = useProps('QueryDialog', props)
  const { id = 'query-dialog', title = messages.buildQuery, showButton, ...rest } = more
  if (typeof filter?.parse !== 'function') fail('`filter` is missing. Pass the result of defineFilter().')
  if (!src) fail('`src` is missing. Give the URL of a queryBuilder(filter) route.')
  if (!PLAIN_ID.test(id)) fail('`id` starts with a letter and holds only letters, digits, "-" and "_".')
  const place = {
    id,
    src: requireSafeUrl('QueryDialog', 'src', src),
    href: withQuery(useResultsUrl('QueryDialog', href), name, ''),
    param: name,
    locale: useLocale(),
  }
  const state = stateOfText(filter, (typeof value === 'object' ? value?.text : value) ?? '')
  const fields = [
    ...Object.entries(place).map(([key, value]) => [`_${key}`, value] as const),
    [name, state.text] as const,
  ]
  return (
    <>
      <Button icon="sliders" {...showButton} command="show-modal" commandfor={id} aria-haspopup="dialog">
        {showButton?.children ?? title}
      </Button>
      <Dialog size="large" {...rest} id={id} title={title}>
        <div
          {...swappedByAnswer}
          hx-get={fields.reduce((url, [key, value]) => withQuery(url, key, value), src)}
          hx-trigger={`click from:[commandfor=${id}][command=show-modal]`}
          hx-include={inputSelector(name, inputId)}
          hx-sync={`#${id}-form:replace`}
          hidden
        />
        <BuilderForm filter={filter} place={place} state={state} />
      </Dialog>
    </>
  )
}
