/** The part of htmx 4's request context that the elements read. */
export interface HtmxContext {
  sourceElement: Element
  request: { method: string; submitter?: Element | null }
  response?: { status: number }
  hx?: { redirect?: string; refresh?: string }
}

export const contextOf = (event: Event): HtmxContext => (event as CustomEvent<{ ctx: HtmxContext }>).detail.ctx

/** The element that the person pressed to send a request. */
export const senderOf = (context: HtmxContext): Element => context.request.submitter ?? context.sourceElement
