/** Whether a key belongs to an input method. Safari ends the composition first, and leaves only code 229 to tell. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229

/** Moves a highlight over the `option` rows of a list, while focus stays on `control`. The list needs an id. */
export class Navigation {
  active: HTMLElement | undefined
  #control: HTMLElement
  #list: HTMLElement

  constructor(control: HTMLElement, list: HTMLElement) {
    this.#control = control
    this.#list = list
  }

  get options(): HTMLElement[] {
    return [...this.#list.querySelectorAll<HTMLElement>('[role=option]')]
  }

  /** Highlights `row`, or nothing. */
  activate(row?: HTMLElement): void {
    this.active?.removeAttribute('data-current')
    this.#control.removeAttribute('aria-activedescendant')
    this.active = row
    if (!row) return
    // Screen readers follow a change of id, so each row gets its own.
    row.id ||= this.#list.id + Math.random()
    row.toggleAttribute('data-current', true)
    this.#control.setAttribute('aria-activedescendant', row.id)
  }

  /** Acts on Down, Up, Home, End, PageDown and PageUp, and in a grid on Left and Right. Says whether it did. */
  move(key: string): boolean {
    const list = this.#list
    const { options, active } = this
    const [first] = options
    if (!first) return false
    const at = options.indexOf(active as HTMLElement)
    const last = options.length - 1
    const { gridTemplateColumns, direction } = getComputedStyle(list)
    const columns = gridTemplateColumns.split(' ').length
    const page = columns * (Math.floor(list.clientHeight / first.offsetHeight) || 1)
    const forward = direction === 'rtl' ? -1 : 1
    const step = (by: number): number =>
      at + by > last ? (at < last ? last : 0) : at + by < 0 ? (at > 0 ? 0 : last) : at + by
    const targets: Record<string, number> = {
      ArrowDown: active ? step(columns) : 0,
      ArrowUp: step(-columns),
      Home: 0,
      End: last,
      PageDown: Math.min(last, at + page),
      PageUp: Math.max(0, at - page),
      // Until a cell is highlighted, these keys move the caret.
      ...(columns > 1 && active && { ArrowRight: step(forward), ArrowLeft: step(-forward) }),
    }
    const row = options[targets[key] ?? -1]
    if (!row) return false
    this.activate(row)

    // `scrollIntoView` would scroll the page too.
    const box = row.getBoundingClientRect()
    const { top, bottom } = list.getBoundingClientRect()
    if (row === first) list.scrollTop = 0
    else list.scrollTop += Math.min(0, box.top - top) || Math.max(0, box.bottom - bottom)
    return true
  }
}
