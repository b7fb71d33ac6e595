import assert from 'node:assert/strict'
import { setTimeout as pause } from 'node:timers/promises'
import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'
import { assets } from 'winnow-ui'
import { fold } from 'winnow-ui/query'
import { type Picker, pickers } from '../peers/pickers.js'
import { painted, type Tab, withBrowser } from '../support/browser.js'
import { cityOptions, type Option } from '../support/cities.js'
import { shownLabels, timeKeystroke } from '../support/keystroke.js'
import { interleave, median, type Turns, timingsOf } from '../support/measure.js'
import type { Comparison, Suite } from '../support/types.js'

const ROWS = 10_000
// From thousands of matches to a few and back, then a second word.
const KEYS = ['s', 'a', 'n', 't', 'Backspace', 'Backspace', 'l']
// A quick typist's waits, in milliseconds.
const BEFORE_TYPING = 500
const BETWEEN_KEYS = 80

interface Visit {
  open: number
  firstKey: number
  keystroke: number
  keystrokeCpu: number
  memory: number
}

/** Contestants rank differently and some ignore accents, so any full window of true matches is right. */
function checkRows(name: string, shown: string[], options: Option[], query: string): void {
  const plainMatches = options.filter(({ label }) => label.toLowerCase().includes(query))
  assert(shown.length >= Math.min(50, plainMatches.length), `${name} shows only ${shown.length} rows for "${query}"`)
  for (const label of shown) assert(fold(label).includes(query), `${name} shows ${label} for "${query}"`)
}

async function visit(tab: Tab, picker: Picker, options: Option[]): Promise<Visit> {
  const { page } = tab
  const start = await tab.mainThreadTime()
  await tab.visit(`/picker/${pickers.indexOf(picker)}/${options.length}`)
  // The driver's own click would run its checks on the thread that is being measured.
  const box = await page.evaluate(
    (opener) => document.querySelector(opener)?.getBoundingClientRect().toJSON(),
    picker.opener,
  )
  await page.mouse.click(box.x + 10, box.y + 10)
  await painted(page)
  await painted(page)
  const opened = await tab.mainThreadTime()
  assert.equal((await shownLabels(page, picker.rows))[0], options[0]?.label, `${picker.name} did not open`)

  await page.evaluate((filter) => document.querySelector<HTMLElement>(filter)?.focus(), picker.filter)
  const times: number[] = []
  const cpuTimes: number[] = []
  let firstKey = 0
  let query = ''
  await pause(BEFORE_TYPING)
  for (const key of KEYS) {
    query = key === 'Backspace' ? query.slice(0, -1) : query + key
    const before = await tab.mainThreadTime()
    times.push(await timeKeystroke(page, key, picker.list))
    // What a contestant does after the paint counts toward its main-thread time.
    await pause(BETWEEN_KEYS)
    const after = await tab.mainThreadTime()
    cpuTimes.push(after - before)
    firstKey ||= after - opened
    checkRows(picker.name, await shownLabels(page, picker.rows), options, query)
  }
  return {
    open: opened - start,
    firstKey,
    keystroke: median(times),
    keystrokeCpu: median(cpuTimes),
    memory: await tab.memory(),
  }
}

export const run: Suite = async ({ rounds = 11 }) => {
  const lists = [cityOptions(ROWS), cityOptions(ROWS / 10)]
  const app = new Hono().use(assets()).use('/node_modules/*', serveStatic({ root: 'bench' }))
  for (const options of lists) {
    for (const [index, picker] of pickers.entries()) {
      const html = await picker.page(options)
      app.get(`/picker/${index}/${options.length}`, (c) => c.html(html))
    }
  }

  return withBrowser(app, async (inTab) => {
    const measure = (options: Option[] = [], turns: Turns): Promise<[Picker, Visit[]][]> =>
      interleave(pickers, turns, (picker) => inTab((tab) => visit(tab, picker, options)))
    const tenth = await measure(lists[1], { rounds: Math.ceil(rounds / 2), warmUps: 1 })
    const full = await measure(lists[0], { rounds, warmUps: 0 })
    const compare = (title: string, key: keyof Visit, more: Partial<Comparison>): Comparison => ({
      title,
      unit: 'ms',
      timings: timingsOf(full, (sample) => sample[key]),
      tenth: timingsOf(tenth, (sample) => sample[key]),
      ...more,
    })
    return [
      compare('Load 10,000 cities and open the list', 'open', { target: 0.5, isHeadline: true }),
      compare('From there until the first key is painted', 'firstKey', {}),
      compare('A keystroke in that list, to paint', 'keystroke', { target: 0.8, isHeadline: true }),
      compare('Main-thread time of that keystroke', 'keystrokeCpu', {}),
      compare('Memory after typing', 'memory', { unit: 'MB' }),
    ]
  })
}
