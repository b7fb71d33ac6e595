import { BaseElement } from '../../browser/define.js'
import { contextOf } from '../../browser/htmx.js'
import { expire, readToasts, type ToastOptions } from './cookie.js'

const EVENTS = ['htmx:finally:request', 'close']

/** Shows the toasts that arrive with htmx responses, and removes those that are dismissed or have had their time. */
export class ToastsElement extends BaseElement {
  #stack: HTMLElement | null = null

  connectedCallback(): void {
    const stack = this.querySelector<HTMLElement>('.wn-toast-stack')
    this.#stack = stack
    if (!stack) return
    stack.dataset.live = ''
    stack.onclick = ({ target }) => (target as Element).closest('.wn-toast>button')?.parentElement?.remove()
    stack.onanimationend = ({ target, animationName }) => animationName === 'wn-toast' && (target as Element).remove()
    for (const type of EVENTS) document.addEventListener(type, this, true)
    // Screen readers announce only what changes in a live region, not what the page came with.
    for (const text of stack.querySelectorAll('.wn-toast-text')) setTimeout(() => text.append(...text.childNodes), 200)
    this.#receive()
  }

  disconnectedCallback(): void {
    for (const type of EVENTS) document.removeEventListener(type, this, true)
    if (this.#stack) this.prepend(this.#stack)
  }

  /** Shows a toast with plain text. */
  show(text: string, { variant = 'info', sticky }: ToastOptions = {}): void {
    const model = this.querySelector('template')?.content.querySelector(`[data-variant=${variant}]`)
    const toast = model?.cloneNode(true) as HTMLElement | undefined
    if (!toast) return
    toast.querySelector('span')?.append(text)
    if (sticky) toast.dataset.sticky = ''
    this.#place()
    this.#stack?.append(toast)
  }

  handleEvent(event: Event): void {
    const headers = contextOf(event)?.hx
    // The page is about to go, and the next one shows them.
    const isLeaving = headers?.redirect || headers?.location || headers?.refresh === 'true'
    if (event.type !== 'close' && !isLeaving) this.#receive()
    this.#place()
  }

  #receive(): void {
    for (const { cookie, text, ...options } of readToasts(document.cookie)) {
      // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API needs HTTPS
      document.cookie = expire(cookie)
      // A streamed page shows a toast too late to expire its cookie.
      if (!this.#stack?.querySelector(`[data-cookie=${cookie}]`)) this.show(text, options)
    }
  }

  /** Everything outside a modal dialog is dimmed, silent and out of reach, so the toasts move into it. */
  #place(): void {
    const parent = document.activeElement?.closest(':modal') ?? document.querySelector(':modal') ?? this
    if (this.#stack && this.#stack.parentNode !== parent) parent.append(this.#stack)
  }
}
