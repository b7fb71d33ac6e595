import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { drawChart } from './chart.js'
import { stop } from './flags.js'
import { latestResult, markdownOfResult } from './results.js'
import type { Comparison } from './types.js'

const PAGE = 'docs/performance.md'
const CHART = 'docs/images/performance.svg'
const CHARTED = ['panel', 'remote', 'rows', 'query', 'search']

/** Puts the named benchmarks' latest tables between their markers in the manual, and draws the chart again. */
export function publish(names: string[]): void {
  let page = readFileSync(PAGE, 'utf8')
  for (const name of names) {
    const result = latestResult(name)
    const place = new RegExp(`(?<=<!-- bench:${name} -->\n).*?(?=<!-- /bench -->)`, 's')
    if (!result || !place.test(page)) throw new Error(`"${name}" has no results, or no marker in ${PAGE}.`)
    page = page.replace(place, () => `\n${markdownOfResult(result)}\n\n`)
  }
  writeFileSync(PAGE, page)
  console.log(`\nWrote ${PAGE}`)

  if (!names.some((name) => CHARTED.includes(name))) return
  const missing = CHARTED.filter((name) => !latestResult(name))
  if (missing.length > 0) stop(`${CHART} is now out of date. It also needs a run of: ${missing.join(', ')}.`)
  const headlines = CHARTED.flatMap((name) => latestResult(name)?.sections ?? []).filter(
    (section): section is Comparison => 'timings' in section && !!section.isHeadline,
  )
  mkdirSync('docs/images', { recursive: true })
  writeFileSync(CHART, drawChart(headlines))
  console.log(`Wrote ${CHART}`)
}
