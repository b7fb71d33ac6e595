import type { JSX } from 'hono/jsx/jsx-runtime'
import { parseHotkey } from '../kbd/keys.js'
import { Load } from '../loader/load.js'

/** What `@github/hotkey` reads, and what tells a screen reader. ARIA has no way to write a sequence or `Mod`. */
export function hotkeyAttributes(hotkey?: string, scope?: string): Record<string, string | undefined> {
  if (!hotkey) return {}
  const chords = parseHotkey(hotkey)
    .filter((sequence) => sequence.length === 1)
    .map((sequence) => sequence.flat().join('+'))
    .flatMap((chord) => [chord.replace('Mod', 'Control'), chord.replace('Mod', 'Meta')])
  return {
    'data-hotkey': hotkey,
    'data-hotkey-scope': scope,
    'aria-keyshortcuts': [...new Set(chords)].join(' ') || undefined,
  }
}

/** Gives its parent the hotkey, and has the script for that fetched. */
export function Hotkey(): JSX.Element {
  return (
    <wn-hotkey hidden>
      <Load tag="wn-hotkey" />
    </wn-hotkey>
  )
}
