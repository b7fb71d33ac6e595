import puppeteer, { type Page } from 'puppeteer-core'
import { afterAll, onTestFinished, test } from 'vitest'
import { findFirefox } from './find-browser.js'

const executablePath = findFirefox()
let browser: ReturnType<typeof puppeteer.launch> | undefined

afterAll(async () => (await browser)?.close())

export const firefoxTest = test.skipIf(!executablePath)

/** Opens `url` in Firefox. Playwright drives only its own Firefox build, so this is a Puppeteer page. */
export async function visitInFirefox(url: string): Promise<Page> {
  browser ??= puppeteer.launch({ browser: 'firefox', executablePath })
  const page = await (await browser).newPage()
  onTestFinished(() => page.close())
  await page.setViewport({ width: 1280, height: 800 })
  await page.goto(url)
  return page
}
