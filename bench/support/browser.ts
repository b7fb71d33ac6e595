import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { serve } from '@hono/node-server'
import type { Hono } from 'hono'
import { launch, type Page } from 'puppeteer-core'
import { ensureChromium } from '../../test/support/find-browser.js'

export interface Tab {
  page: Page
  /** Loads a path of the app, and waits for its first paint. */
  visit(path: string): Promise<void>
  /** Milliseconds of CPU time that the page's main thread has used. */
  mainThreadTime(): Promise<number>
  /** Megabytes in the script and DOM heaps, after a collection. */
  memory(): Promise<number>
}

/** Runs `use` in a new tab with an empty cache. An uncaught error on the page fails the benchmark. */
export type InTab = <Result>(use: (tab: Tab) => Promise<Result>) => Promise<Result>

/** Resolves once the next frame has been painted. */
export const painted = (page: Page): Promise<void> =>
  page.evaluate(() => new Promise<void>((resolve) => requestAnimationFrame(() => setTimeout(resolve))))

/** Serves `app` on loopback and starts Chromium, for as long as `use` runs. */
export async function withBrowser<Result>(app: Hono, use: (inTab: InTab) => Promise<Result>): Promise<Result> {
  app.get('/blank', (c) => c.html('<!doctype html><link rel="icon" href="data:,">'))
  const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }) as Server
  await once(server, 'listening')
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  const browser = await launch({
    executablePath: ensureChromium(),
    args: ['--disable-gpu', '--no-sandbox'],
    defaultViewport: { width: 1280, height: 800 },
    // To watch the network, as Playwright always does, the page's main thread copies and decodes every response.
    networkEnabled: false,
  })

  const inTab: InTab = async (useTab) => {
    // A tab and not a context: each context opens a window, whose start would compete with the page.
    const page = await browser.newPage()
    try {
      page.setDefaultTimeout(120_000)
      const errors: unknown[] = []
      page.on('pageerror', (error) => errors.push(error))
      // The page under test then loads in this same process, whose start is no part of any figure.
      await page.goto(`${origin}/blank`)
      const session = await page.createCDPSession()
      await session.send('Network.clearBrowserCache')
      await session.send('Performance.enable')
      const result = await useTab({
        page,
        async visit(path) {
          await page.goto(origin + path)
          await painted(page)
        },
        async mainThreadTime() {
          const { metrics } = await session.send('Performance.getMetrics')
          return (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? Number.NaN) * 1000
        },
        async memory() {
          await session.send('HeapProfiler.collectGarbage')
          const { usedSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage')
          return (usedSize + embedderHeapUsedSize) / 1e6
        },
      })
      if (errors[0]) throw errors[0]
      return result
    } finally {
      await page.close()
    }
  }

  try {
    return await use(inTab)
  } finally {
    await browser.close()
    server.closeAllConnections()
    server.close()
  }
}

export const pageHtml = (head: string, body: string): string =>
  `<!doctype html><html lang="en" data-color-mode="light" data-light-theme="light"><head><meta charset="utf-8"><link rel="icon" href="data:,"><title>Benchmark</title>${head}</head><body>${body}</body></html>`
