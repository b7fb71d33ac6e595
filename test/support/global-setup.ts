import { chooseChromium, findFirefox } from './find-browser.js'

export function setup() {
  chooseChromium()
  if (findFirefox()) return
  if (process.env.CI) throw new Error('CI runs the Firefox tests too. Install Firefox, or set FIREFOX_PATH.')
  console.log('No Firefox found, so its tests are skipped. Install it or set FIREFOX_PATH to run them.')
}
