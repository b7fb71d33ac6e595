import type { Wiring } from './wiring.js'

interface RequestDetail {
  // htmx 4
  ctx?: { sourceEvent?: Event; response?: { status: number } }
  // htmx 2
  requestConfig?: { triggeringEvent?: Event }
  xhr?: { status: number }
}

/** Tells when an htmx request that the panel set off has failed. Returns a function that sends it again. */
export function watchSaves({ host, parts, say, signal }: Wiring): () => void {
  let trigger: Event | undefined
  const onFinished = (event: Event): void => {
    const { ctx, requestConfig, xhr } = (event as CustomEvent<RequestDetail>).detail
    const cause = ctx?.sourceEvent ?? requestConfig?.triggeringEvent
    if (cause?.target !== host) return
    trigger = cause
    const status = (ctx?.response ?? xhr)?.status
    const hasFailed = !status || status >= 400
    const message = parts.toggle('unsaved', hasFailed)
    if (hasFailed) say(message)
  }
  // On the document, because the request may belong to a form around the panel.
  for (const type of ['htmx:finally:request', 'htmx:afterRequest']) {
    document.addEventListener(type, onFinished, { signal })
  }
  return () => trigger && host.dispatchEvent(new CustomEvent(trigger.type, trigger))
}
