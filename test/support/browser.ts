import axe from 'axe-core'
import { type BrowserContextOptions, chromium, type Page } from 'playwright-core'
import { afterAll, expect, onTestFinished } from 'vitest'

// A full Chromium loads two pages of its own for each window's address bar. This list replaces Playwright's.
const DISABLED =
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,PaintHolding,HttpsUpgrades,MediaRouter,OptimizationHints,Translate'
const args = ['--disable-gpu', '--disable-quic', `--disable-features=${DISABLED}`]

let browser: ReturnType<typeof chromium.launch> | undefined

afterAll(async () => (await browser)?.close())

/** A Chromium page that closes with the test. An uncaught error or a CSP violation on it fails the test. */
export async function newPage(options: BrowserContextOptions = {}): Promise<Page> {
  browser ??= chromium.launch({ executablePath: process.env.CHROME_PATH, args })
  const context = await (await browser).newContext({ viewport: { width: 1280, height: 800 }, ...options })
  context.setDefaultTimeout(15_000)
  const page = await context.newPage()
  const faults: string[] = []
  page.on('pageerror', (error) => faults.push(error.stack ?? error.message))
  page.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) faults.push(message.text())
  })
  onTestFinished(async () => {
    await context.close()
    expect(faults).toEqual([])
  })
  return page
}

export async function visit(url: string, options?: BrowserContextOptions): Promise<Page> {
  const page = await newPage(options)
  await page.goto(url)
  return page
}

/** The page's axe violations, one line each. axe needs scripts: to check a page without the kit's, block `**\/*.js`. */
export async function axeViolations(page: Page): Promise<string[]> {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false }))
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))
}
