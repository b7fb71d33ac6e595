/** Labels by value, in the order picked. */
export type Picks = Map<string, string>

const keyOf = (picks: Picks): string => JSON.stringify([...picks.keys()])

/** What is picked. Rows show it and never own it, so it outlives searches, failures and morphs. */
export class Selection {
  picks: Picks = new Map()
  /** What a form's reset brings back. */
  presets: Picks = new Map()
  /** The selection that the app last heard of, which Cancel brings back. */
  committed: Picks = new Map()
  /** Values that the person has ticked or unticked. The server's `active` no longer counts for them. */
  decided = new Set<string>()
  /** Set by Clear, after which no row ticks itself. */
  isCleared = false
  single = false
  max = 0
  #served: Picks = new Map()
  /** Changes that no render of the server's has agreed with yet. */
  #unconfirmed = new Set<string>()

  /** Ticks or unticks a value. Returns false if there is no room for it. */
  set(value: string, label: string, checked: boolean): boolean {
    const { picks } = this
    if (checked && this.single) for (const other of picks.keys()) this.set(other, '', false)
    if (checked && !picks.has(value) && picks.size >= this.max) return false
    this.decided.add(value)
    this.#unconfirmed.add(value)
    if (checked) picks.set(value, label)
    else picks.delete(value)
    return true
  }

  replace(picks: Iterable<[string, string]>): void {
    this.picks = new Map(picks)
  }

  /** Takes the label of a value that came without one. */
  learn(value: string, label: string): void {
    for (const each of [this.picks, this.presets, this.committed]) if (each.has(value)) each.set(value, label)
  }

  /** Takes a row that the server marks active as one more preset. */
  offer(value: string, label: string): void {
    const { picks, presets, decided } = this
    const isSettled = this.single ? picks.size + presets.size + decided.size : presets.has(value) || decided.has(value)
    if (isSettled || this.isCleared || picks.size >= this.max) return
    for (const each of [picks, presets, this.committed]) each.set(value, label)
  }

  /** Takes newly rendered presets. What the server changed is applied, and what the person changed stays. */
  rebase(served: Picks): void {
    const { picks } = this
    for (const value of new Set([...this.#served.keys(), ...served.keys()])) {
      const label = served.get(value)
      if (this.#unconfirmed.has(value) || this.#served.has(value) === served.has(value)) continue
      if (label === undefined) picks.delete(value)
      else {
        if (this.single) picks.clear()
        picks.set(value, label)
      }
    }
    for (const value of this.#unconfirmed) if (picks.has(value) === served.has(value)) this.#unconfirmed.delete(value)
    this.#served = served
    this.presets = new Map(served)
  }

  /** Notes the selection as told to the app, and says whether it differs from last time. */
  commit(): boolean {
    const changed = keyOf(this.picks) !== keyOf(this.committed)
    this.committed = new Map(this.picks)
    return changed
  }
}
