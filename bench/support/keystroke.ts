import type { KeyInput, Page } from 'puppeteer-core'

declare global {
  var keystrokeTime: Promise<number>
}

/**
 * Presses a key, and gives the milliseconds from it to the end of the first paint after the rows have changed.
 * `list` selects an element around the rows.
 */
export async function timeKeystroke(page: Page, key: string, list: string): Promise<number> {
  await page.evaluate((selector) => {
    globalThis.keystrokeTime = new Promise((resolve, reject) => {
      setTimeout(reject, 60_000, new Error('The key changed no rows.'))
      let start = 0
      addEventListener('keydown', ({ timeStamp }) => (start = timeStamp), { capture: true, once: true })
      const finish = (): void => resolve(performance.now() - start)
      const observer = new MutationObserver(() => {
        if (!start) return
        observer.disconnect()
        // An urgent task posted from a frame's callback is the first to run once that frame is laid out and painted.
        requestAnimationFrame(() => scheduler.postTask(finish, { priority: 'user-blocking' }))
      })
      const changes = { childList: true, subtree: true, attributeFilter: ['hidden'] }
      observer.observe(document.querySelector(selector) as Element, changes)
    })
  }, list)
  // The key is held, as a finger holds it. After a release Chromium would put off every task for one more frame.
  await page.keyboard.down(key as KeyInput)
  const time = await page.evaluate(() => keystrokeTime)
  await page.keyboard.up(key as KeyInput)
  return time
}

/** The text of the first 50 rows that are displayed. */
export const shownLabels = (page: Page, rows: string): Promise<string[]> =>
  page.evaluate((selector) => {
    const labels: string[] = []
    for (const row of document.querySelectorAll(selector)) {
      if (row.checkVisibility() && labels.push(row.textContent.trim()) === 50) break
    }
    return labels
  }, rows)
