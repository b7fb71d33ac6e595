/** The name of an element that the view marks with `data-wn`. */
export type PartName =
  | 'show'
  | 'summary'
  | 'fields'
  | 'dialog'
  | 'filter'
  | 'list'
  | 'store'
  | 'bare'
  | 'status'
  | 'create'
  | 'clear'
  // Controls that show only with scripts, and only without.
  | 'enhanced'
  | 'fallback'
  | Notice

/** Messages that the server renders hidden, so that the browser holds no strings. */
export type Notice =
  'loading' | 'empty' | 'failed' | 'failed-later' | 'signed-out' | 'max' | 'required' | 'unsaved' | 'uncreated'

export interface Parts {
  all(name: PartName): HTMLElement[]
  /** For the parts that every panel has. */
  one<Part extends HTMLElement>(name: PartName): Part
  /** Shows or hides the parts of that name, and returns the message in them. */
  toggle(name: PartName, shown: unknown): string
}

export const belongsTo = (host: Element, element: Element): boolean => element.closest('select-panel') === host

/** Finds a panel's parts once, since each search would walk thousands of rows. */
export function findParts(host: HTMLElement): Parts {
  const found = [...host.querySelectorAll<HTMLElement>('[data-wn]')].filter((part) => belongsTo(host, part))
  const all = (name: PartName): HTMLElement[] => found.filter((part) => part.dataset.wn === name)
  return {
    all,
    one: <Part>(name: PartName) => all(name)[0] as Part,
    toggle(name, shown) {
      const parts = all(name)
      for (const part of parts) part.hidden = !shown
      return parts[0]?.querySelector('.wn-select-panel-text')?.textContent ?? ''
    },
  }
}
