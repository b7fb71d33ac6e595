import { BaseElement } from '../../browser/define.js'
import { isComposing } from '../../browser/navigation.js'
import { format } from '../../text/format.js'

/** What `<list-filter>` and `<find-bar>` share: a text field for a region, with shortcuts that work inside it. */
export abstract class BarElement extends BaseElement {
  #connection: AbortController | undefined
  /** Where the person was before the bar opened. */
  #origin: (Node & Partial<HTMLOrSVGElement>) | null = null

  /** The text in the field. */
  get value(): string {
    return this.piece('text').value
  }

  set value(text: string) {
    this.piece('text').value = text
    this.update()
  }

  /** Whether the field is shown. */
  get open(): boolean {
    return !this.piece('box').hidden
  }

  /** Shows the field and focuses it. */
  show(): void {
    const { activeElement, body } = document
    if (!this.piece('box').contains(activeElement)) {
      this.#origin = activeElement === body ? (getSelection() as Selection).anchorNode : activeElement
    }
    this.piece('box').hidden = false
    this.piece('text').focus()
    this.piece('text').select()
    this.update(true)
  }

  /** Hides the field, unless it is pinned, and gives the focus back. */
  hide(): void {
    const box = this.piece('box')
    const hadFocus = box.contains(document.activeElement)
    box.hidden = !this.piece('pin')?.checked
    this.update()
    if (!hadFocus || this.open) return
    // Plain text takes no focus, but it holds the caret.
    getSelection()?.collapse(this.#origin)
    this.#origin?.focus?.({ preventScroll: true })
  }

  /** `isStale` says that the region's content may have changed. @internal */
  abstract update(isStale?: boolean): void

  /** @internal */
  get region(): HTMLElement | null {
    return document.getElementById(this.dataset.for as string)
  }

  /** @internal */
  piece(name: string): HTMLInputElement {
    return this.querySelector(`.wn-bar-${name}`) as HTMLInputElement
  }

  /** Shows the count, or without one nothing. @internal */
  report(counts?: { count: number } & Record<string, number>): void {
    const status = this.piece('status')
    const { some = '', none = '', locale } = this.dataset
    const text = counts ? format(counts.count ? some : none, counts, locale) : ''
    // Another bar may be watching this one's text.
    if (status.textContent !== text) status.textContent = text
  }

  /** @internal */
  connectedCallback(): void {
    this.#connection = new AbortController()
    const { signal } = this.#connection
    const on = <Type extends Event>(target: EventTarget, type: string, listener: (event: Type) => void): void =>
      target.addEventListener(type, listener as EventListener, { signal })
    const run = (action?: string | null): void => this[action as 'show']?.()

    const update = (isStale?: boolean): void => {
      this.update(isStale)
      // What the bar itself has changed is no news to it.
      observer.takeRecords()
    }
    // The whole document, because a swap may replace the region itself.
    const observer = new MutationObserver((records) => {
      const { region } = this
      const touches = ({ target, type }: MutationRecord): unknown =>
        !this.contains(target) && (region?.contains(target) || (type === 'childList' && target.contains(region)))
      if (records.some(touches)) update(true)
    })
    observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true })
    signal.onabort = () => observer.disconnect()

    on(this, 'click', ({ target }) => run((target as Element).closest('button')?.value))
    // The fields belong to no form, so their events are no form's business.
    for (const type of ['input', 'change']) on(this, type, (event) => event.stopPropagation())
    on(this, 'input', () => update())

    const onKey = (event: KeyboardEvent): void => {
      const { region } = this
      const { key, code } = event
      const target = event.target as Element
      const modifiers = `${+event.ctrlKey}${+event.metaKey}${+event.altKey}${+event.shiftKey}`
      // A key of another alphabet counts as the Latin letter in its place.
      const action = JSON.parse(this.dataset.keys as string)[
        modifiers + (key > '~' ? code.slice(3) : key)?.toLowerCase()
      ]
      const isAround = target.contains(region)
      const isInside =
        this.contains(target) ||
        region?.contains(target) ||
        (isAround && (event.currentTarget === window || region?.contains((getSelection() as Selection).anchorNode)))
      if (!action || !isInside || event.defaultPrevented || isComposing(event)) return
      if (target.closest?.('dialog')?.contains(this) === false) return
      if (key === 'Enter' && target !== this.piece('text')) return
      // With nothing to close or clear, Esc is left to a dialog around the bar.
      if (action === 'hide' && (!this.open || (this.piece('pin')?.checked && !this.value))) return
      event.preventDefault()
      run(action)
    }
    on(document, 'keydown', onKey)
    // The window hears a key last, so a bar whose region holds the caret has had its turn.
    if ('anywhere' in this.dataset) on(window, 'keydown', onKey)
    if (this.piece('text')) this.update()
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#connection?.abort()
    this.update()
  }
}
