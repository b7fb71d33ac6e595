type ToastVariant = 'info' | 'success' | 'warning' | 'critical'

export interface ToastOptions {
  /** Its icon and colour. A `critical` toast interrupts a screen reader, and stays until it is dismissed. @default 'info' */
  variant?: ToastVariant
  /** Stays until it is dismissed. */
  sticky?: boolean
}

/** A toast on its way to a page. Each has a cookie of its own, so that responses in flight never overwrite each other. */
export interface SentToast extends ToastOptions {
  cookie: string
  text: string
}

/** The digit is the version of the format. */
export const COOKIE_PREFIX = 'wn-toast1-'

const COOKIE = /(?:^|; *)(wn-toast1-\w+)=(info|success|warning|critical)\.(sticky)?\.([^;]+)/g

/** The toasts in a `Cookie` header or `document.cookie`, oldest first. Anything else is skipped. */
export function readToasts(cookies: string): SentToast[] {
  return [...cookies.matchAll(COOKIE)].flatMap(([, cookie = '', variant, sticky, text = '']) => {
    try {
      return [{ cookie, variant: variant as ToastVariant, sticky: !!sticky, text: decodeURIComponent(text) }]
    } catch {
      return []
    }
  })
}

export const expire = (cookie: string): string => `${cookie}=; Path=/; Max-Age=0`
