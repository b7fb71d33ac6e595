import { BaseElement } from '../../browser/define.js'

const load = (path: string): Promise<unknown> => import(/* @vite-ignore */ /* webpackIgnore: true */ path)

/** Fetches `wn-hotkey.js` from beside this script, so that only pages with a hotkey pay for it. */
export class HotkeyLoaderElement extends BaseElement {
  async connectedCallback(): Promise<void> {
    // A bundle that holds both elements defines the other one right after this.
    await 0
    if (customElements.get('wn-hotkey')) return
    // `assets()` serves hashed names. A copy of public/ has plain ones.
    load(`./wn-hotkey-${this.dataset.hash?.match(/\w+/)}.js`).catch(() => load('./wn-hotkey.js'))
  }
}
