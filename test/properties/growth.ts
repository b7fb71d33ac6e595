import fc from 'fast-check'
import { filter } from '../sql/issues.js'
import { anyText } from './arbitraries.js'

const SHORT = 256
const LONG = 4096
// Linear work costs the same for each character at both lengths, and quadratic work 16 times as much.
const WORST_RATIO = 6

/** The least of several tries, since noise only ever adds time. */
function costOfACharacter(piece: string, length: number, tries: number): number {
  const text = ''.padEnd(length, piece)
  const repeats = LONG / length
  let least = Infinity
  for (let attempt = 0; attempt < tries; attempt++) {
    const start = performance.now()
    for (let repeat = 0; repeat < repeats; repeat++) filter.parse(text)
    least = Math.min(least, performance.now() - start)
  }
  return least / LONG
}

const growsLinearly = (piece: string, tries: number): boolean =>
  costOfACharacter(piece, LONG, tries) <= WORST_RATIO * costOfACharacter(piece, SHORT, tries)

/** It reads the clock, so only `npm run fuzz` runs it. A first sign of trouble is measured again, with more care. */
export const parsesInLinearTime = fc.property(anyText, fc.integer({ min: 1, max: 12 }), (text, length) => {
  const piece = text.slice(0, length) || ' '
  return growsLinearly(piece, 2) || growsLinearly(piece, 40)
})
