import { install, uninstall } from '@github/hotkey'
import { BaseElement } from '../../browser/define.js'

function canBePressed(button: HTMLElement): boolean {
  const modal = document.activeElement?.closest(':modal') ?? document.querySelector(':modal')
  return button.getClientRects().length > 0 && !button.closest(':disabled,[inert]') && (modal?.contains(button) ?? true)
}

/** Presses its parent on the keys in the parent's `data-hotkey`, while a person could press it too. */
export class HotkeyElement extends BaseElement {
  #button: HTMLElement | null = null
  #installed: string | undefined

  connectedCallback(): void {
    this.#button = this.parentElement
    // The library picks one button for a key, so those out of reach must step aside before it hears the key.
    addEventListener('keydown', this, true)
  }

  disconnectedCallback(): void {
    removeEventListener('keydown', this, true)
    this.#install(undefined)
  }

  handleEvent(): void {
    this.#install(this.#button && canBePressed(this.#button) ? this.#button.dataset.hotkey : undefined)
  }

  #install(hotkey: string | undefined): void {
    if (!this.#button || hotkey === this.#installed) return
    if (this.#installed) uninstall(this.#button)
    if (hotkey) install(this.#button, hotkey)
    this.#installed = hotkey
  }
}
