import { useContext } from 'hono/jsx'
import { RequestContext } from 'hono/jsx-renderer'
import { requireSafeUrl } from '../../html/url.js'

// A new query starts on the first page.
const PAGING = ['page', 'cursor', 'after', 'before']

/** The page that shows a query's results: `href`, or under `jsxRenderer` the one being rendered. */
export function useResultsUrl(component: string, href: string | undefined): string {
  if (href !== undefined) return requireSafeUrl(component, 'href', href)
  const c = useContext(RequestContext)
  if (!c) return ''
  const { pathname, searchParams } = new URL(c.req.url)
  for (const name of PAGING) searchParams.delete(name)
  // A path that starts with two slashes would name another host.
  return `${pathname.replace(/^\/+/, '/')}?${searchParams}`
}

/** `url` with `text` as its parameter `name`. */
export function withQuery(url: string, name: string, text: string): string {
  const [, path = '', search = '', hash = ''] = /^([^?#]*)([^#]*)(.*)$/s.exec(url) ?? []
  const params = new URLSearchParams(search)
  params.set(name, text)
  return `${path}?${params}${hash}`
}

/** `url`, which a form sent, as a path on the request's own site. An empty path is the referring page's. */
export function localUrl(url: string, request: Request): string {
  const own = new URL(request.url)
  const referrer = request.headers.get('Referer') ?? ''
  const base = URL.canParse(referrer) ? new URL(new URL(referrer).pathname.replace(/^\/+/, '/'), own) : own.origin
  if (!URL.canParse(url, base)) return '/'
  const { host, pathname, search, hash } = new URL(url, base)
  return host === own.host ? pathname.replace(/^\/*/, '/') + search + hash : '/'
}

/** A selector for the input of the FilterInput with this id, or else with this name. */
export function inputSelector(name: string, id?: string): string {
  // Hex escapes, because htmx splits its selectors at commas and spaces.
  const quoted = (text: string): string =>
    `"${text.replace(/[^\w-]/gu, (char) => `\\${char.codePointAt(0)?.toString(16).padStart(6, '0')}`)}"`
  return id ? `[id=${quoted(id)}] .wn-filter-text` : `.wn-filter-text[name=${quoted(name)}]`
}
