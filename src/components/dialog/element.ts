import { BaseElement } from '../../browser/define.js'
import { contextOf, senderOf } from '../../browser/htmx.js'

const EVENTS = [
  'click',
  'toggle',
  'invalid',
  'htmx:after:process',
  'htmx:before:request',
  'htmx:after:request',
  'htmx:finally:request',
]

/** Makes an `open` dialog modal, has htmx load its body, and stands in for `command` and `closedby` in older browsers. */
export class DialogElement extends BaseElement {
  get #dialog(): HTMLDialogElement {
    return this.firstElementChild as HTMLDialogElement
  }

  get #loader(): HTMLElement | null {
    return this.querySelector(':scope>*>*>.wn-dialog-loader')
  }

  connectedCallback(): void {
    // Its buttons and its form may be anywhere in the page.
    for (const type of EVENTS) document.addEventListener(type, this, true)
    if (this.#dialog?.open) this.show()
  }

  disconnectedCallback(): void {
    for (const type of EVENTS) document.removeEventListener(type, this, true)
  }

  /** Opens the dialog. */
  show(): void {
    const dialog = this.#dialog
    if (dialog.matches(':modal')) return
    dialog.open = false
    dialog.showModal()
    this.#load()
  }

  /** Closes the dialog. */
  hide(): void {
    this.#dialog.close()
  }

  handleEvent(event: Event): void {
    const { type } = event
    const target = event.target as Element
    const dialog = this.#dialog
    // A morph takes `open` away without closing, which would leave the page blocked by a dialog that nobody sees.
    if (dialog.matches(':modal:not([open])')) dialog.open = true
    if (type === 'click') {
      this.#click(target, dialog)
    } else if (type === 'invalid') {
      // The browser cannot point at an invalid field behind a confirmation.
      if (dialog.role === 'alertdialog' && !this.contains(target)) this.hide()
    } else if (type === 'toggle') {
      if (target !== dialog) return
      if ('reload' in this.dataset && !dialog.open) this.#setState('idle')
      this.#load()
    } else if (type === 'htmx:after:process') {
      // A dialog that starts open is here before htmx is ready.
      if (target.contains?.(this)) this.#load()
    } else {
      this.#follow(event)
    }
  }

  #follow(event: Event): void {
    const context = contextOf(event)
    if (!context) return
    const succeeded = Number(context.response?.status) < 300
    if (context.sourceElement === this.#loader) {
      const outcome = succeeded && context.status === 'swapped' ? 'loaded' : 'error'
      this.#setState(event.type === 'htmx:finally:request' ? outcome : 'loading')
    } else if (
      event.type === 'htmx:after:request' &&
      'closeOnSuccess' in this.dataset &&
      succeeded &&
      context.request.method !== 'GET' &&
      senderOf(context).closest('dialog') === this.#dialog
    ) {
      this.hide()
      this.#setState('idle')
    }
  }

  #click(target: Element, dialog: HTMLDialogElement): void {
    const button = target.closest?.('button')
    if (button && this.#loader?.contains(button)) {
      // "Try again" is about to be hidden, so the close button takes the focus.
      dialog.querySelector('button')?.focus()
      this.#load()
    }
    if (button?.getAttribute('commandfor') === dialog.id && button.command === undefined) {
      if (button.getAttribute('command') === 'show-modal') this.show()
      else if (button.type === 'button' || !button.form) dialog.close(button.value)
    }
    // Its parts fill it, so a click on the dialog itself is one on the backdrop.
    if (target === dialog && dialog.closedBy === undefined && dialog.matches('[closedby=any]')) this.hide()
  }

  #load(): void {
    if (!this.#dialog.open) return
    const loader = this.#loader
    if (loader?.dataset.state !== 'loaded') loader?.dispatchEvent(new Event('wn-load'))
    // Safari scrolls by keyboard only what can take the focus.
    const body = this.#dialog.children[1] as HTMLElement
    if (body.scrollHeight > body.clientHeight) body.tabIndex = 0
  }

  #setState(state: 'idle' | 'loading' | 'loaded' | 'error'): void {
    const loader = this.#loader
    if (!loader) return
    loader.dataset.state = state
    if (state !== 'loaded') return
    // htmx looked for `autofocus` while the body was still hidden.
    loader.nextElementSibling?.querySelector<HTMLElement>('[autofocus]')?.focus()
    this.#load()
  }
}
