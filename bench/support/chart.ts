import { median, quantile } from './measure.js'
import { figure } from './tables.js'
import type { Comparison, Role } from './types.js'

const MARGIN = 20
const COLUMN = 440
const NAMES = 170
const BARS = 180
const ROW = 22
const HEADING = 46
const INK = '#1f2328'
const FILLS: Record<Role, string> = { winnow: '#0969da', peer: '#818b98', reference: '#d1d9e0' }

const text = (x: number, y: number, content: string, more = ''): string =>
  `<text x="${x}" y="${y}"${more}>${content.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('`', '')}</text>`

/** Bars from zero, each panel on its own scale. */
function drawPanel({ title, unit, timings }: Comparison, x: number, y: number): string {
  const most = Math.max(...timings.map(({ samples }) => quantile(samples, 0.75)))
  const rows = timings
    .toSorted((a, b) => median(a.samples) - median(b.samples))
    .map(({ name, role, samples }, index) => {
      const top = index * ROW + 12
      const end = (share: number): number => Math.max(1, Math.round((quantile(samples, share) / most) * BARS))
      const weight = role === 'winnow' ? ' font-weight="600"' : ''
      return [
        text(NAMES - 8, top + 12, name, ` text-anchor="end"${weight}`),
        `<rect x="${NAMES}" y="${top}" width="${end(0.5)}" height="16" rx="2" fill="${FILLS[role]}"/>`,
        `<path d="M${NAMES + end(0.25)} ${top + 8}H${NAMES + end(0.75)}" stroke="${INK}"/>`,
        text(NAMES + end(0.75) + 6, top + 12, `${figure(median(samples))} ${unit}`, weight),
      ].join('')
    })
  return `<g transform="translate(${x} ${y})">${text(0, 0, title, ' font-size="14" font-weight="600"')}\n${rows.join('\n')}</g>`
}

/** The comparisons as an SVG in two columns. It has its own background, so it reads on light and dark pages. */
export function drawChart(comparisons: Comparison[]): string {
  const panels: string[] = []
  let y = MARGIN + 14
  for (let index = 0; index < comparisons.length; index += 2) {
    const pair = comparisons.slice(index, index + 2)
    panels.push(...pair.map((comparison, column) => drawPanel(comparison, MARGIN + column * COLUMN, y)))
    y += HEADING + ROW * Math.max(...pair.map(({ timings }) => timings.length))
  }
  const [width, height] = [2 * (COLUMN + MARGIN), y + 8]
  const legend =
    'Shorter is better. Bars are medians and lines span the quartiles. Pale bars are references, not peers.'
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="${INK}">
<title>Winnow's times beside its peers'</title>
<rect width="${width}" height="${height}" rx="6" fill="#fff"/>
${panels.join('\n')}
${text(MARGIN, y - 10, legend, ' fill="#59636e"')}
</svg>
`
}
