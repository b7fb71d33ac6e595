import type { CloseReason } from './events.js'
import type { List, Place } from './list.js'
import type { Wiring } from './wiring.js'

export interface PanelDialog {
  isOpen: boolean
  /** `place` is for a panel that was open before it was rendered again. */
  open(place?: Place): void
  close(reason: CloseReason): void
}

/** Opens and closes the dialog, and knows why it closed. */
export function panelDialog(wiring: Wiring, list: List, commit: () => void): PanelDialog {
  const { host, parts, selection, emit, on, sync, signal } = wiring
  const dialog = parts.one<HTMLDialogElement>('dialog')
  const button = parts.one('show')
  let pressed: Element | undefined

  // Phones lay their keyboard over the page, and only the visual viewport tells how much is left.
  const fitKeyboard = (): void => dialog.style.setProperty('--wn-visible', `${visualViewport?.height}px`)

  const self: PanelDialog = {
    isOpen: false,

    open(place) {
      if (self.isOpen || button.matches(':disabled')) return
      self.isOpen = true
      const { top, bottom } = button.getBoundingClientRect()
      if (bottom < 0 || top > innerHeight) button.scrollIntoView({ block: 'nearest', behavior: 'instant' })
      list.open(place)
      dialog.showModal()
      list.control.focus({ preventScroll: true })
      // It keeps its height while the filter narrows the list, so that one above its button does not jump.
      dialog.style.setProperty('--wn-opened', `${dialog.offsetHeight}px`)
      visualViewport?.addEventListener('resize', fitKeyboard, { signal })
      button.ariaExpanded = 'true'
      parts.one('list').scrollTop = place?.top ?? 0
      if (list.results.next) list.extend()
      if (!place) emit('dialog:open', { dialog })
    },

    close(reason) {
      if (!self.isOpen) return
      if (host.dataset.saveOn === 'button' && reason !== 'save') {
        selection.replace(selection.committed)
        sync()
      }
      dialog.close()
      button.focus({ preventScroll: true })
      self.isOpen = false
      list.close()
      parts.toggle('max', false)
      parts.toggle('uncreated', false)
      visualViewport?.removeEventListener('resize', fitKeyboard)
      dialog.removeAttribute('style')
      button.ariaExpanded = 'false'
      commit()
      emit('panelClosed', { panel: host, reason })
    },
  }

  // A morph takes `open` off a modal dialog, and only `close()` frees the page again.
  if (dialog.matches(':modal')) dialog.open = true
  dialog.close()
  // Light dismiss does not say why it closed.
  dialog.removeAttribute('closedby')
  button.ariaExpanded = 'false'

  on('pointerdown', (_, target) => {
    pressed = target
  })
  // The backdrop counts as the dialog. A drag that began inside is no click outside.
  on('click', (_, target) => target === dialog && pressed === dialog && self.close('outside'))
  on('cancel', (_, target) => target === dialog && self.close('escape'), true)
  on('close', () => dialog.open || self.close('api'), true)
  return self
}
