import assert from 'node:assert/strict'
import { setTimeout as pause } from 'node:timers/promises'
import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'
import { Assets, assets, fragment, listSource, render, SelectPanel, type Source } from 'winnow-ui'
import { pageHtml, type Tab, withBrowser } from '../support/browser.js'
import { cityOptions } from '../support/cities.js'
import { shownLabels, timeKeystroke } from '../support/keystroke.js'
import { interleave, median, type Turns, timingsOf } from '../support/measure.js'
import type { Entrant, Suite, Timing } from '../support/types.js'

const ROWS = 10_000
// The panel sends a key at once if none was sent in the last 150 ms. A faster typist waits for the rest of that time.
const PAUSE = 160

interface Contestant extends Entrant {
  page(src: string): Promise<string>
  opener: string
  list: string
}

const contestants: Contestant[] = [
  {
    name: 'Winnow',
    role: 'winnow',
    page: async (src) =>
      pageHtml(await render(<Assets />), await render(<SelectPanel name="city" title="City" src={src} />)),
    opener: '[data-wn=show]',
    list: '[data-wn=list]',
  },
  {
    name: '`<remote-input>`',
    role: 'peer',
    page: async (src) =>
      pageHtml(
        '<script type="module" src="/node_modules/@github/remote-input-element/dist/index.js"></script>',
        `<remote-input src="${src}" aria-owns="rows"><input></remote-input><div id="rows"></div>`,
      ),
    opener: 'input',
    list: '#rows',
  },
]

async function type({ page, visit }: Tab, contestant: Contestant, path: string, source: Source): Promise<number> {
  const rows = `${contestant.list} .wn-item`
  await visit(`${path}/${contestants.indexOf(contestant)}`)
  await page.click(contestant.opener)
  await page.waitForSelector(rows)
  const times: number[] = []
  let query = ''
  for (const key of 'santa') {
    query += key
    await pause(PAUSE)
    times.push(await timeKeystroke(page, key, contestant.list))
    const expected = (await source.search({ query, limit: 50 })).items.map(({ label }) => label)
    assert.deepEqual(await shownLabels(page, rows), expected, `${contestant.name} shows other rows for "${query}"`)
  }
  return median(times)
}

export const run: Suite = async ({ rounds = 5 }) => {
  const sources = { '/full': listSource(cityOptions(ROWS)), '/tenth': listSource(cityOptions(ROWS / 10)) }
  const app = new Hono().use(assets()).use('/node_modules/*', serveStatic({ root: 'bench' }))
  for (const [path, source] of Object.entries(sources)) {
    app.get(path, fragment(source, { maxAge: 0 }))
    for (const [index, { page }] of contestants.entries())
      app.get(`${path}/${index}`, async (c) => c.html(await page(path)))
  }

  return withBrowser(app, async (inTab) => {
    async function measure(path: keyof typeof sources, turns: Turns): Promise<Timing[]> {
      const turn = (contestant: Contestant): Promise<number> =>
        inTab((tab) => type(tab, contestant, path, sources[path]))
      return timingsOf(await interleave(contestants, turns, turn), (time) => time)
    }
    const timings = await measure('/full', { rounds, warmUps: 1 })
    const tenth = await measure('/tenth', { rounds: Math.ceil(rounds / 2), warmUps: 0 })
    return [{ title: 'A keystroke to remote rows', unit: 'ms', timings, tenth, target: 0.25, isHeadline: true }]
  })
}
