import { ensureChromium, findFirefox, findHeadlessShell } from './find-browser.js'

export function setup() {
  process.env.CHROME_PATH = findHeadlessShell() ?? ensureChromium()
  if (findFirefox()) return
  if (process.env.CI) throw new Error('CI runs the Firefox tests too. Install Firefox, or set FIREFOX_PATH.')
  console.log('No Firefox found, so its tests are skipped. Install it or set FIREFOX_PATH to run them.')
}
