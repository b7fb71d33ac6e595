import { isComposing } from '../../browser/navigation.js'
import type { PanelDialog } from './dialog.js'
import type { List } from './list.js'
import type { Picking } from './picking.js'
import { watchSaves } from './saving.js'
import type { Wiring } from './wiring.js'

/** Turns clicks, keys and scrolling into what they mean. */
export function listen(wiring: Wiring, list: List, dialog: PanelDialog, picking: Picking): void {
  const { parts, on } = wiring
  const { navigation, control } = list
  const button = parts.one('show')
  const listbox = parts.one('list')
  const saveAgain = watchSaves(wiring)

  const actions: Record<string, () => void> = {
    show: () => dialog.open(),
    close: () => dialog.close('close'),
    save: () => dialog.close('save'),
    cancel: () => dialog.close('cancel'),
    all: () => picking.setAll(true),
    clear: () => picking.setAll(false),
    create: picking.create,
    retry: () => list.retry(),
    resave: saveAgain,
  }

  on('click', (event, target) => {
    const action = actions[target.closest<HTMLElement>('button,.wn-item')?.dataset.wn ?? '']
    const row = list.rowOf(target.closest('.wn-item'))
    if (row) {
      navigation.activate(row.element)
      if (!picking.activate(row)) event.preventDefault()
    } else if (action) {
      // Otherwise the button's own `command` would run too.
      event.preventDefault()
      // The button may be about to hide.
      ;(dialog.isOpen ? control : button).focus({ preventScroll: true })
      action()
    }
  })

  on('keydown', (event, target) => {
    const { key } = event
    if (!dialog.isOpen || isComposing(event) || event.defaultPrevented) return
    if (key === 'Escape') {
      // Browsers close every dialog that scripts opened together, and this one must go alone.
      event.stopPropagation()
      dialog.close('escape')
    } else if (target !== control) {
      // From a button these keys would scroll the page behind.
      if (!target.matches('button,a') || !/^(Page|Arrow[UD]|Home|End)/.test(key)) return
    } else if (key === 'Enter' || (key === ' ' && control === listbox)) {
      if (list.results.answers(list.query())) navigation.active?.click()
    } else if (event.shiftKey || event.altKey || event.metaKey) return
    else {
      const { active, options } = navigation
      const isComing = list.extend(key === 'End' || (key === 'ArrowUp' && (!active || active === options[0])))
      // At the last row so far, Down waits for the next page instead of wrapping.
      const waits = isComing && key === 'ArrowDown' && active === options.at(-1)
      if (!waits && !navigation.move(key) && !/^(Page|Arrow[UD])/.test(key)) return
    }
    event.preventDefault()
  })

  // The filter is no field of the form, so its events are not the form's business.
  for (const type of ['input', 'change'] as const) {
    on(
      type,
      (event, target) => {
        if (target !== control) return
        event.stopPropagation()
        if (type === 'input') list.search()
      },
      true,
    )
  }

  for (const type of ['pointerover', 'focusin'] as const) {
    on(type, (_, target) => dialog.isOpen || !button.contains(target) || button.matches(':disabled') || list.prefetch())
  }

  // Focus stays in the filter, and with it a phone's keyboard.
  on('mousedown', (event, target) => control !== listbox && listbox.contains(target) && event.preventDefault())
  on('scroll', (_, target) => target === listbox && list.extend(), true)
  on('invalid', (_, target) => target === wiring.host && parts.toggle('required', true))

  // Firefox hands the wheel to the page behind from any box that has nothing to scroll.
  on('wheel', (event, target) => {
    const scroller = listbox.contains(target) ? listbox : parts.one('dialog')
    if (dialog.isOpen && !event.ctrlKey && scroller.scrollHeight <= scroller.clientHeight) event.preventDefault()
  })
}
