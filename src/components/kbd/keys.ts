/** Splits a hotkey into its alternatives, each a sequence of chords, each a list of keys. */
export function parseHotkey(hotkey: string): string[][][] {
  // A comma separates only after a key: in `Mod+,` it is the key.
  const alternatives = hotkey.match(/(?:[^,]|(?<=^|[+ ]|[^+ ],),)+/g) ?? []
  return alternatives.map((sequence) =>
    sequence
      .split(' ')
      .filter(Boolean)
      .map((chord) => chord.split(/\+(?!$)/)),
  )
}
