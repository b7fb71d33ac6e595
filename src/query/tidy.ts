import { MAX_LENGTH, quote, type Scan } from './scan.js'

/** The text with its last quote and its brackets closed, so that more can follow. */
export function closeOff(source: string, { tokens, depth }: Scan): string {
  const last = tokens.at(-1)?.pieces.at(-1)
  return (last?.quote === 'open' ? source.slice(0, last.start) + quote(last.text) : source) + ')'.repeat(depth)
}

/** The text as typed, with straight quotes and nothing left open. */
export function tidy(source: string, scanned: Scan): string {
  let straight = ''
  for (const { pieces } of scanned.tokens) {
    for (const { start, end, quote } of pieces) {
      if (quote) straight += `${source.slice(straight.length, start)}"`
      if (quote === 'closed') straight += `${source.slice(start + 1, end - 1)}"`
    }
  }
  straight += source.slice(straight.length)
  const closed = closeOff(straight, scanned)
  return closed.length > MAX_LENGTH ? straight : closed
}
