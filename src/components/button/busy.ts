import { contextOf, type HtmxContext, senderOf } from '../../browser/htmx.js'

const buttons = new Map<HtmxContext, Element>()

function begin(event: Event): void {
  const context = contextOf(event)
  if (!context) return
  const button = senderOf(context)
  if (!button.matches('.wn-button')) return
  buttons.set(context, button)
  button.ariaBusy = 'true'
  // A second write would be a duplicate, but a second search is a new one. `disabled` would drop the focus.
  if (context.request.method !== 'GET') button.ariaDisabled = 'true'
}

function end(event: Event): void {
  const context = contextOf(event)
  if (!context) return
  const button = buttons.get(context)
  buttons.delete(context)
  if (button && ![...buttons.values()].includes(button)) button.ariaBusy = button.ariaDisabled = null
}

function ignorePress(event: Event): void {
  if (!(event.target as Element).closest?.('.wn-button[aria-disabled=true]')) return
  event.preventDefault()
  event.stopPropagation()
}

/** Marks each Button as busy during the htmx request that it sent. Buttons are plain HTML, so the document listens. */
export function watchButtons(): void {
  document.addEventListener('htmx:before:request', begin)
  document.addEventListener('htmx:finally:request', end)
  document.addEventListener('click', ignorePress, true)
}
