import { labelOf, rowsIn, rowValue } from '../../browser/rows.js'
import { removeControl } from './list-window.js'
import type { Picks } from './selection.js'
import { shelve } from './stored-rows.js'
import { summarize } from './summary.js'
import type { Wiring } from './wiring.js'

/**
 * Takes the selection over from the markup. Fresh markup has it in its checkboxes, with what a
 * person ticked before the script came. A copy of an enhanced panel, such as Turbo's cache, has it in its fields.
 */
export function takeOver({ parts, selection }: Wiring, isFirstTime: boolean): void {
  // Not from the host: htmx lends a swapped-in element the attributes of the one that had its id.
  const { presets } = parts.one('fields').dataset
  for (const part of parts.all('fallback')) part.remove()
  parts.toggle('enhanced', true)
  parts.toggle('list', true)
  parts.toggle('store', false)
  const store = parts.one('store')
  const shown = rowsIn(parts.one('list')).filter((row) => !row.dataset.wn)
  store.append(...shown)

  if (!presets) {
    const served: Picks = new Map()
    const ticks: [string, string, boolean][] = []
    for (const marked of store.querySelectorAll('[checked],:checked,[data-active]')) {
      const row = marked.closest('.wn-item,[data-wn=bare]>*')
      const input = row?.querySelector<HTMLInputElement>('[checked]') ?? row?.querySelector('input')
      if (!row || !input) continue
      const pick = [row.matches('label') ? input.value : rowValue(row), labelOf(row)] as const
      if (input.defaultChecked) served.set(...pick)
      if (input.defaultChecked !== input.checked || !input.checked) ticks.push([...pick, input.checked])
      if (!row.matches('label')) removeControl(row)
    }
    selection.rebase(served)
    if (isFirstTime) for (const tick of ticks) selection.set(...tick)
  } else if (isFirstTime) {
    selection.rebase(new Map(JSON.parse(presets)))
    const inputs = [...parts.one('fields').children].slice(1) as HTMLInputElement[]
    selection.replace(inputs.map((input) => [input.value, input.title]))
  }
  for (const bare of parts.all('bare')) shelve(bare, store)
}

/** Shows the selection as the form's fields, the control's validity, and the button's text. */
export function showSelection({ host, parts, selection, text }: Wiring, internals: ElementInternals): void {
  const { picks, presets } = selection
  const { name, locale } = host.dataset
  const fields = parts.one<HTMLFieldSetElement>('fields')
  const button = parts.one<HTMLButtonElement>('show')
  // The marker's copies bring its `form` attribute along.
  const marker = fields.firstElementChild as HTMLInputElement
  const inputs = [...picks].map(([value, title]) =>
    Object.assign(marker.cloneNode(), { name: name ?? '', value, title }),
  )
  fields.replaceChildren(marker, ...inputs)
  fields.disabled = button.disabled = host.disabled
  fields.dataset.presets = JSON.stringify([...presets])
  host.dataset.ready = 'true'
  // No value, only a state, which the browser gives back after Back.
  internals.setFormValue(null, JSON.stringify([...picks]))

  const valueMissing = host.required && !picks.size
  const isReported = valueMissing && !parts.one('required')?.hidden
  internals.setValidity({ valueMissing }, parts.toggle('required', isReported), button)
  for (const clear of parts.all('clear')) clear.inert = !picks.size

  for (const summary of parts.all('summary')) {
    const [list, fits] = summarize([...picks.values()], locale)
    const show = (value: string): void => {
      summary.textContent = picks.size ? (summary.dataset.prefix ?? '') + value : (summary.dataset.empty ?? '')
    }
    // On demand, because the first use of `Intl` takes a page several milliseconds.
    const count = (): string => text('count', { count: selection.picks.size })
    show(fits ? list : count())
    summary.title = list
    const box = summary.parentElement as Element
    const fit = (): unknown => selection.picks.size > 1 && box.scrollWidth > box.clientWidth && show(count())
    // In the next frame while closed, so that many panels share one layout.
    if (host.open) fit()
    else if (picks.size > 1) requestAnimationFrame(fit)
  }
}
