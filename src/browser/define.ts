/** `HTMLElement` where there is one, so that element modules can be imported on a server. */
export const BaseElement: typeof HTMLElement = globalThis.HTMLElement ?? (Object as never)

/** Registers an element, unless there is no browser or the script has already been loaded. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element)
}
