import type { Wiring } from './wiring.js'

interface RequestDetail {
  // htmx 4
  ctx?: { sourceEvent?: Event; request: { action: string }; response?: { raw: Response } }
  // htmx 2
  requestConfig?: { triggeringEvent?: Event; path: string }
  xhr?: XMLHttpRequest
}

const pathOf = (url = ''): string => new URL(url, document.baseURI).pathname

/** Tells when an htmx request that the panel set off has failed. Returns a function that sends it again. */
export function watchSaves({ host, parts, say, signal }: Wiring): () => void {
  let trigger: Event | undefined
  const onFinished = (event: Event): void => {
    const { ctx, requestConfig, xhr } = (event as CustomEvent<RequestDetail>).detail
    const cause = ctx?.sourceEvent ?? requestConfig?.triggeringEvent
    if (cause?.target !== host) return
    trigger = cause
    const response = ctx?.response?.raw
    const status = (response ?? xhr)?.status
    // An answer from a third page, such as a login form, would otherwise pass unseen.
    const ours = [location.pathname, pathOf(ctx?.request.action ?? requestConfig?.path)]
    const isAstray = host.matches('[hx-swap=none]') && !ours.includes(pathOf(response?.url ?? xhr?.responseURL))
    const hasFailed = !status || status >= 400 || isAstray
    const message = parts.toggle('unsaved', hasFailed)
    if (hasFailed) say(message)
  }
  // On the document, because the request may belong to a form around the panel.
  for (const type of ['htmx:finally:request', 'htmx:afterRequest']) {
    document.addEventListener(type, onFinished, { signal })
  }
  return () => trigger && host.dispatchEvent(new CustomEvent(trigger.type, trigger))
}
