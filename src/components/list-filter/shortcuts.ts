import { WinnowError } from '../../html/error.js'
import { parseHotkey } from '../kbd/keys.js'

const MODIFIERS = ['control', 'meta', 'alt', 'shift']
const OTHER_NAMES: Record<string, string> = { ctrl: 'control', cmd: 'meta', esc: 'escape', space: ' ', plus: '+' }

/** Each chord of a hotkey as its keys' names. `Mod` gives one with Control and one with Meta. */
function chordsOf(component: string, hotkey: string | false): string[][] {
  return (hotkey ? parseHotkey(hotkey) : []).flatMap(([chord = [], next]) => {
    const names = chord.map((name) => name.toLowerCase()).map((name) => OTHER_NAMES[name] ?? name)
    if (next || !names.slice(0, -1).every((name) => name === 'mod' || MODIFIERS.includes(name))) {
      throw new WinnowError(
        component,
        `"${hotkey}" is not a shortcut. Write one like Mod+f or Shift+F3, or several with commas.`,
      )
    }
    if (!names.includes('mod')) return [names]
    return ['control', 'meta'].map((modifier) => names.map((name) => (name === 'mod' ? modifier : name)))
  })
}

/** The element's methods by key, as the element looks them up: a digit for each modifier, then the key. */
export function keyTable(component: string, shortcuts: [method: string, hotkey: string | false][]): string {
  const entries = shortcuts.flatMap(([method, hotkey]) =>
    chordsOf(component, hotkey).map((names) => [
      MODIFIERS.map((modifier) => Number(names.includes(modifier))).join('') + names.at(-1),
      method,
    ]),
  )
  return JSON.stringify(Object.fromEntries(entries))
}

/** A hotkey as `aria-keyshortcuts` writes it. */
export const spokenKeys = (component: string, hotkey: string | false): string | undefined =>
  chordsOf(component, hotkey)
    .map((names) => names.map((name) => name.charAt(0).toUpperCase() + name.slice(1)).join('+'))
    .join(' ') || undefined
