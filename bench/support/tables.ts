import { median, quantile } from './measure.js'
import type { Comparison, Section, Table, Timing } from './types.js'

export const figure = (value: number): string =>
  value.toLocaleString(
    'en',
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: value < 1 ? 2 : 3 },
  )

export const whole = (value: number): string => Math.round(value).toLocaleString('en')

/** The median, and the quartiles around it. */
export const spread = (samples: number[]): string =>
  `${figure(median(samples))} (${figure(quantile(samples, 0.25))}–${figure(quantile(samples, 0.75))})`

function verdictOn({ timings, target }: Comparison): string {
  const byMedian = timings.toSorted((a, b) => median(a.samples) - median(b.samples))
  const ours = byMedian.findLast(({ role }) => role === 'winnow')
  const best = byMedian.find(({ role }) => role === 'peer')
  if (!ours || !best) return ''
  const ratio = median(ours.samples) / median(best.samples)
  const outcome = target === undefined ? '' : ` The target of ${target} is ${ratio <= target ? 'met' : '**missed**'}.`
  return `\n\nWinnow takes ${ratio.toFixed(ratio < 0.1 ? 3 : 2)} of the best peer (${best.name}).${outcome}`
}

function tableOf({ title, unit, timings, tenth }: Comparison): Table {
  function growth({ name, samples }: Timing): string[] {
    const small = tenth?.find((each) => each.name === name)?.samples
    return small ? [spread(small), `×${(median(samples) / median(small)).toFixed(1)}`] : []
  }
  return {
    title,
    head: [unit, ...(tenth ? ['At a tenth', 'Growth'] : [])],
    rows: timings.map((timing) => [timing.name, spread(timing.samples), ...growth(timing)]),
  }
}

/** A section as Markdown, padded so that it reads in a terminal too. */
export function markdownOf(section: Section): string {
  const { title, head, rows } = 'timings' in section ? tableOf(section) : section
  const lines = [[title, ...head], ...rows]
  const widths = [title, ...head].map((_, column) => Math.max(4, ...lines.map((line) => line[column]?.length ?? 0)))
  const rule = widths.map((width, column) => (column ? `${'-'.repeat(width - 1)}:` : '-'.repeat(width)))
  const pad = (line: string[]): string[] =>
    widths.map((width, column) => (line[column] ?? '')[column ? 'padStart' : 'padEnd'](width))
  const table = [[title, ...head], rule, ...rows].map((line) => `| ${pad(line).join(' | ')} |`).join('\n')
  return 'timings' in section ? table + verdictOn(section) : table
}
