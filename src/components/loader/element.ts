import { BaseElement } from '../../browser/define.js'

const load = (path: string): Promise<unknown> => import(/* @vite-ignore */ /* webpackIgnore: true */ path)

/** Fetches an element's script from beside this one, so that only pages with that element pay for it. */
export class LoaderElement extends BaseElement {
  async connectedCallback(): Promise<void> {
    // A bundle that holds both elements defines the other one right after this.
    await 0
    const tag = `${this.dataset.tag?.match(/[\w-]+/)}`
    if (customElements.get(tag)) return
    // `assets()` serves hashed names. A copy of public/ has plain ones.
    load(`./${tag}-${this.dataset.hash?.match(/\w+/)}.js`).catch(() => load(`./${tag}.js`))
  }
}
