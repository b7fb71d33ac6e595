import { BaseElement } from '../../browser/define.js'
import { createGrammar, type Grammar } from '../../query/grammar.js'
import { connect } from './controller.js'
import { readSetup } from './setup.js'

/**
 * Adds highlighting, suggestions and problems to the text input inside it.
 *
 * @fires filter-input:change - The text has changed, by whatever means. It bubbles, and `detail.value` is the text.
 */
export class FilterInputElement extends BaseElement {
  /** The filter's keys, for the kit's other elements. @internal */
  grammar: Grammar = new Map()
  #connection: AbortController | undefined
  #changed: ((finished?: boolean) => void) | undefined

  /** The real `<input>`. */
  get input(): HTMLInputElement {
    return this.querySelector('input') as HTMLInputElement
  }

  /** The query's text. Setting it highlights the new text and, with `autoUpdate`, updates the results. */
  get value(): string {
    return this.input.value
  }

  set value(text: string) {
    const changed = text !== this.value
    this.input.value = text
    this.#changed?.(changed)
  }

  /** Moves focus to the input. */
  override focus(options?: FocusOptions): void {
    this.input.focus(options)
  }

  /** @internal */
  connectedCallback(): void {
    this.#connection?.abort()
    this.#connection = new AbortController()
    const { signal } = this.#connection
    const { input } = this
    if (!input) return
    const setup = readSetup(this)
    // Markup written by hand may leave a part out. What would show there goes to an element outside the page.
    const part = (name: string): HTMLElement =>
      this.querySelector(`.wn-filter-${name}`) ?? document.createElement('div')
    const idOf = (name: string): string => (part(name).id ||= `wn${Math.random()}`)
    this.grammar = createGrammar(setup.grammar)

    // A search input would empty itself on Esc.
    input.type = 'text'
    input.role = 'combobox'
    input.ariaAutoComplete = 'list'
    input.setAttribute('aria-controls', idOf('list'))
    const described = new Set(input.getAttribute('aria-describedby')?.split(' ')).add(idOf('problems'))
    if (part('problems').parentNode) input.setAttribute('aria-describedby', [...described].join(' '))
    this.#changed = connect({ host: this, input, setup, grammar: this.grammar, signal, part })

    // A morph puts the server's markup back without disconnecting anything.
    const observer = new MutationObserver(() => this.input?.role || this.connectedCallback())
    observer.observe(this, { subtree: true, childList: true, attributeFilter: ['role'] })
    signal.addEventListener('abort', () => observer.disconnect())
  }

  /** Being defined, this lets `moveBefore` keep the element as it is. @internal */
  connectedMoveCallback(): void {}

  /** @internal */
  disconnectedCallback(): void {
    this.#connection?.abort()
  }
}
