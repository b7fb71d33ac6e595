import type { Context } from 'hono'
import { requireOneOf } from '../../config/one-of.js'
import { WinnowError } from '../../html/error.js'
import { COOKIE_PREFIX, expire, readToasts, type SentToast, type ToastOptions } from './cookie.js'

// A code point takes up to 12 bytes once encoded, and browsers drop a cookie over 4,096.
const MAX_LENGTH = 300
// Some proxies refuse a request whose Cookie header is over 8 kB.
const MAX_WAITING_BYTES = 6000

export const VARIANTS = ['info', 'success', 'warning', 'critical'] as const

const waitingByRequest = new WeakMap<Context, SentToast[]>()

function waiting(c: Context): SentToast[] {
  const toasts = waitingByRequest.get(c) ?? readToasts(c.req.header('Cookie') ?? '')
  waitingByRequest.set(c, toasts)
  return toasts
}

const addCookie = (c: Context, cookie: string): void => c.header('Set-Cookie', cookie, { append: true })

const serialize = ({ cookie, variant, sticky, text }: SentToast): string =>
  `${cookie}=${variant}.${sticky ? 'sticky' : ''}.${encodeURIComponent(text)}`

function shorten(text: string): string {
  // Half of a surrogate pair cannot be encoded.
  const points = [...text.slice(0, 2 * MAX_LENGTH + 1).replace(/\p{Surrogate}/gu, '\uFFFD')]
  return points.length > MAX_LENGTH ? `${points.slice(0, MAX_LENGTH - 1).join('')}…` : points.join('')
}

/**
 * Shows a toast in the page that gets this response: after an htmx request, a redirect or a full render.
 * The text is plain, and is cut at 300 characters.
 *
 * @example
 * toast(c, 'Label saved', { variant: 'success' })
 * return c.redirect('/labels', 303)
 */
export function toast(c: Context, text: string, { variant = 'info', sticky }: ToastOptions = {}): void {
  if (typeof text !== 'string' || !text.trim()) throw new WinnowError('toast', 'it has no text. Give it a sentence.')
  requireOneOf('toast', 'variant', variant, VARIANTS)
  const sent = { cookie: COOKIE_PREFIX + crypto.randomUUID().slice(0, 8), variant, sticky, text: shorten(text) }
  const toasts = waiting(c)
  toasts.push(sent)
  while (toasts.map(serialize).join('; ').length > MAX_WAITING_BYTES) {
    for (const oldest of toasts.splice(0, 1)) addCookie(c, expire(oldest.cookie))
  }
  addCookie(c, `${serialize(sent)}; Path=/; Max-Age=60; SameSite=Lax`)
}

/** The toasts that this response should show, which no later one will. */
export function takeToasts(c: Context): SentToast[] {
  // htmx may use only a part of the page, so there the element reads the cookies.
  if (c.req.header('HX-Request')) return []
  const toasts = waiting(c).splice(0)
  // A stream's headers have gone, so the element expires these cookies.
  if (c.finalized) return toasts
  for (const { cookie } of toasts) addCookie(c, expire(cookie))
  if (toasts.length > 0) c.header('Cache-Control', 'private, no-store')
  return toasts
}
