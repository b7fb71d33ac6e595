/** The part of htmx 4's request context that the elements read. */
export interface HtmxContext {
  sourceElement: Element
  status: string
  request: { method: string; submitter?: Element | null }
  response?: { status: number }
  hx?: { redirect?: string; location?: string; refresh?: string }
}

/** The context of an htmx request event. */
export const contextOf = (event: Event): HtmxContext | undefined => (event as CustomEvent).detail?.ctx

/** The element that the person pressed to send a request. */
export const senderOf = (context: HtmxContext): Element => context.request.submitter ?? context.sourceElement
