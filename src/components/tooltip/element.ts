import { BaseElement } from '../../browser/define.js'

/** Lets Escape dismiss a tooltip. CSS shows and places it. */
export class TooltipElement extends BaseElement {
  connectedCallback(): void {
    addEventListener('keydown', this, true)
    this.onpointerenter = () => this.#dismiss(false)
    this.addEventListener('focusin', this)
  }

  disconnectedCallback(): void {
    removeEventListener('keydown', this, true)
  }

  handleEvent(event: KeyboardEvent): void {
    if (event.type === 'focusin') this.#dismiss(false)
    else if (event.key === 'Escape' && this.lastElementChild?.clientWidth) {
      // The dialog around it stays open.
      event.preventDefault()
      this.#dismiss(true)
    }
  }

  #dismiss(dismissed: boolean): void {
    ;(this.lastElementChild as HTMLElement).hidden = dismissed
  }
}
