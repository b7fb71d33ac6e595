import { raw } from 'hono/html'
import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useLocale, useMessages, useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'
import { formatter } from '../../i18n/intl.js'
import { Icon } from '../../icons/icon.js'
import { format } from '../../text/format.js'
import { pagesAround, withParameter } from './pages.js'

export interface PaginationProps extends Attributes, OwnSettings {
  /** The current page, from 1. A value out of range counts as the nearest page. @default 1 */
  page?: number
  /** How many pages there are. Leave it out to page by cursor, with `previous` and `next`. */
  pageCount?: number
  /** A URL on which to set the page parameter, or a function that gives a page's URL. @default '' */
  href?: string | ((page: number) => string)
  /** The page's query parameter, where `href` is a URL. @default 'page' */
  param?: string
  /** By cursor: the URL of the page before, if there is one. */
  previous?: string | null
  /** By cursor: the URL of the page after, if there is one. */
  next?: string | null
  /** The name of the navigation landmark. @default 'Pagination' */
  label?: string
  /** More attributes for each link, such as htmx's. */
  linkAttributes?: (href: string) => Attributes
  /** Extra classes. */
  classNames?: ClassNames<'root' | 'link' | 'previous' | 'next' | 'page' | 'gap' | 'summary'>
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Pagination: PaginationProps
  }
}

type LinkProps = Pick<PaginationProps, 'linkAttributes' | 'classNames'> & {
  href?: string | null
  own: Attributes & { rel?: string }
  children: Child
}

function PageLink({ href, own, linkAttributes, classNames, children }: LinkProps): JSX.Element {
  const extra = href ? linkAttributes?.(href) : undefined
  const state = href ? { href } : { role: 'link', 'aria-disabled': true, rel: undefined }
  return (
    <a
      {...forward('Pagination', { ...extra, ...own, ...state })}
      class={classes('wn-pagination-link', own.class, classNames?.link, extra?.class)}
    >
      {children}
    </a>
  )
}

/**
 * Links to the pages of a list, by number or by cursor. It renders nothing when there is no other page.
 *
 * @example
 * <Pagination page={3} pageCount={12} href="/issues?q=is:open" />
 */
export function Pagination(props: PaginationProps): JSX.Element {
  const scoped = withOwnSettings(Pagination, props)
  if (scoped) return scoped
  const {
    page = 1,
    pageCount,
    href = '',
    param = 'page',
    previous,
    next,
    label,
    linkAttributes,
    classNames,
    ...rest
  } = useProps('Pagination', props)
  const last = Math.ceil(pageCount ?? 0)
  if (!Number.isSafeInteger(last) || last < 0)
    throw new WinnowError(
      'Pagination',
      `\`pageCount\` is ${pageCount}. Give a number from 0 up, or use \`previous\` and \`next\`.`,
    )
  const numbered = last > 1
  if (!numbered && !previous && !next) return raw('')

  const locale = useLocale()
  const messages = useMessages('navigation')
  const current = Math.max(1, Math.min(Math.trunc(page) || 1, last))
  const urlOf = (number: number): string | undefined => {
    if (number < 1 || number > last) return undefined
    return typeof href === 'function' ? href(number) : withParameter(href, param, number)
  }
  const shared = { linkAttributes, classNames }
  const pageLink = (number: number): JSX.Element => {
    const own = {
      class: classes('wn-pagination-page', classNames?.page),
      'aria-label': format(messages.page, { page: number }, locale),
      'aria-current': number === current ? 'page' : undefined,
    }
    return (
      <PageLink {...shared} href={urlOf(number)} own={own}>
        {formatter(Intl.NumberFormat, locale).format(number)}
      </PageLink>
    )
  }
  const gap = (
    <span class={classes('wn-pagination-gap', classNames?.gap)} aria-hidden="true">
      …
    </span>
  )

  return (
    <nav
      aria-label={label ?? messages.pagination}
      {...forward('Pagination', rest)}
      class={classes('wn-pagination', classNames?.root, rest.class)}
    >
      <PageLink
        {...shared}
        href={numbered ? urlOf(current - 1) : previous}
        own={{ rel: 'prev', class: classNames?.previous }}
      >
        <Icon icon="chevron-left" />
        {messages.previous}
      </PageLink>
      {numbered && pagesAround(current, last).map((number) => (number ? pageLink(number) : gap))}
      {numbered && (
        <span class={classes('wn-pagination-summary', classNames?.summary)}>
          {format(messages.pageOf, { page: current, pages: last }, locale)}
        </span>
      )}
      <PageLink {...shared} href={numbered ? urlOf(current + 1) : next} own={{ rel: 'next', class: classNames?.next }}>
        {messages.next}
        <Icon icon="chevron-right" />
      </PageLink>
    </nav>
  )
}
