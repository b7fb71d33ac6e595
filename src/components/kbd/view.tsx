import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useMessages, useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { parseHotkey } from './keys.js'

export interface KbdProps extends Attributes, OwnSettings {
  /** A shortcut, written like a Button's `hotkey`. */
  keys?: string
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root' | 'key'>
  /** One key, shown as it is. */
  children?: Child
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Kbd: KbdProps
  }
}

const join = (parts: Child[], separator: string): Child[] =>
  parts.flatMap((part, index) => (index ? [separator, part] : [part]))

/**
 * Shows a key or a shortcut.
 *
 * @example
 * <Kbd keys="Mod+Enter" />
 */
export function Kbd(props: KbdProps): JSX.Element {
  const scoped = withOwnSettings(Kbd, props)
  if (scoped) return scoped
  const { keys, classNames, children, ...rest } = useProps('Kbd', props)
  const messages = useMessages('forms')
  const names = new Map([
    ['Mod', `${messages.keyControl}/⌘`],
    ['Control', messages.keyControl],
    ['Shift', messages.keyShift],
    ['Enter', messages.keyEnter],
    ['Space', messages.keySpace],
    ['Escape', 'Esc'],
    ['Meta', '⌘'],
    ['Plus', '+'],
    ['ArrowUp', '↑'],
    ['ArrowDown', '↓'],
    ['ArrowLeft', '←'],
    ['ArrowRight', '→'],
  ])
  const attributes = forward('Kbd', rest)
  if (keys === undefined) {
    return (
      <kbd {...attributes} class={classes('wn-kbd', rest.class, classNames?.root, classNames?.key)}>
        {children}
      </kbd>
    )
  }
  const key = (name: string): Child => <kbd class={classes('wn-kbd', classNames?.key)}>{names.get(name) ?? name}</kbd>
  const chord = (pressed: string[]): Child => <span dir="ltr">{join(pressed.map(key), '+')}</span>
  const sequences = parseHotkey(keys).map((chords) => join(chords.map(chord), ` ${messages.keysThen} `))
  return (
    <kbd {...attributes} class={classes('wn-keys', rest.class, classNames?.root)}>
      {join(sequences, ` ${messages.keysOr} `)}
    </kbd>
  )
}
