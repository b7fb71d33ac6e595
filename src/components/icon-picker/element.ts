import { BaseElement } from '../../browser/define.js'

const ICON = '.octicon,.wn-icon'

/** A row's icon as markup. Its gradients and masks get ids of their own, since the row keeps the old ones. */
function copyIcon(row: Element | null | undefined): string {
  const html = row?.querySelector(ICON)?.outerHTML ?? ''
  return html.includes(' id="') ? html.replace(/ id="|href="#|url\(#/g, `$&${Math.random()}`) : html
}

/** `<icon-picker>` shows the picked icon on its panel's button, and a preview of the highlighted one. */
export class IconPickerElement extends BaseElement {
  /** Icons that have been on the button. A form's reset may ask for one whose row has gone. */
  #icons = new Map<string, string>()
  // The panel writes `data-ready` whenever it shows its selection, also after a reset or a script's change.
  #observer = new MutationObserver(() => this.#show())

  connectedCallback(): void {
    this.#observer.observe(this, { subtree: true, attributeFilter: ['data-ready', 'data-current'] })
    this.addEventListener('pointerover', this)
    this.#show()
  }

  disconnectedCallback(): void {
    this.#observer.disconnect()
    this.removeEventListener('pointerover', this)
  }

  /** @internal */
  handleEvent({ target }: Event): void {
    const row = (target as Element).closest<HTMLElement>('.wn-item')
    if (row) this.#show(row)
  }

  #show(row = this.querySelector<HTMLElement>('[data-current]')): void {
    const panel = this.querySelector<HTMLElementTagNameMap['select-panel']>('select-panel[data-ready]')
    const button = this.querySelector('[data-wn=show]')
    const preview = this.querySelector('.wn-icon-picker-preview')
    if (!panel?.values || !button || !preview) return

    const [value = ''] = panel.values
    const picked = panel.items.find((item) => item.dataset.value === value)
    if (picked) this.#icons.set(value, copyIcon(picked))
    if (button.firstElementChild?.matches(ICON)) button.firstElementChild.remove()
    button.insertAdjacentHTML('afterbegin', this.#icons.get(value) ?? '')
    preview.innerHTML = copyIcon(row ?? picked)
    preview.append((row ?? picked)?.dataset.value ?? '')
  }
}
