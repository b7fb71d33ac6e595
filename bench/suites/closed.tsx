import assert from 'node:assert/strict'
import { setTimeout as pause } from 'node:timers/promises'
import { Hono } from 'hono'
import { Assets, assets, fragment, listSource, render, SelectPanel } from 'winnow-ui'
import { pageHtml, painted, type Tab, withBrowser } from '../support/browser.js'
import { cityOptions } from '../support/cities.js'
import { interleave } from '../support/measure.js'
import { spread } from '../support/tables.js'
import type { Suite } from '../support/types.js'

interface Visit {
  time: number
  requests: number
  shift: number
}

const cities = cityOptions(100)

/** Remote, eventually-local and local panels in turn, the last with ten rows and one of them picked. */
function panel(index: number): Promise<string> {
  const ways = [
    { src: '/cities' },
    { src: '/cities', fetchStrategy: 'eventually-local' },
    { items: cities.slice(0, 10), value: cities[0]?.value },
  ] as const
  return render(<SelectPanel name={`city${index}`} title={`City ${index}`} {...ways[index % ways.length]} />)
}

export const run: Suite = async ({ rounds = 5 }) => {
  const counts = [100, 10]
  const app = new Hono()
  let requests = 0
  let firstPaint = Promise.resolve()
  // The script waits for the first paint. Otherwise it could move nothing that had been seen.
  app.use(async (c, next) => (c.req.path.endsWith('.js') ? firstPaint.then(next) : next()), assets())
  const answer = fragment(listSource(cities))
  app.get('/cities', (c) => {
    requests++
    return answer(c)
  })
  for (const count of counts) {
    const panels = await Promise.all(Array.from({ length: count }, (_, index) => panel(index)))
    const html = pageHtml(await render(<Assets />), `<form>${panels.join(' ')}</form>`)
    app.get(`/${count}`, (c) => c.html(html))
  }

  async function visit(tab: Tab, count: number): Promise<Visit> {
    const { page } = tab
    requests = 0
    firstPaint = new Promise((resolve) => page.once('console', () => resolve()))
    await page.evaluateOnNewDocument(() =>
      new PerformanceObserver(() => console.log('painted')).observe({ type: 'paint' }),
    )
    const start = await tab.mainThreadTime()
    await tab.visit(`/${count}`)
    await painted(page)
    const time = (await tab.mainThreadTime()) - start
    await pause(300)
    const [ready, shift] = await page.evaluate(() => {
      const observer = new PerformanceObserver(() => {})
      observer.observe({ type: 'layout-shift', buffered: true })
      const shifts = observer.takeRecords() as unknown as { value: number }[]
      return [
        document.querySelectorAll('select-panel[data-ready]').length,
        shifts.reduce((sum, { value }) => sum + value, 0),
      ]
    })
    assert.equal(ready, count, 'Not every panel was enhanced')
    return { time, requests, shift: shift ?? Number.NaN }
  }

  const results = await withBrowser(app, (inTab) =>
    interleave(counts, { rounds, warmUps: 1 }, (count) => inTab((tab) => visit(tab, count))),
  )
  const rows = results.map(([count, visits]) => [
    `${count}`,
    spread(visits.map(({ time }) => time)),
    `${Math.max(...visits.map((each) => each.requests))}`,
    `${Math.max(...visits.map(({ shift }) => shift))}`,
  ])
  return [{ title: 'Closed panels', head: ['Main thread, ms', 'Requests for rows', 'Layout shift'], rows }]
}
