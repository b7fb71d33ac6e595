import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const onPath = (names: string[]) =>
  names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))

function named(variable: string) {
  const path = process.env[variable]
  if (path && !existsSync(path)) throw new Error(`${variable} is ${path}, and there is no such file.`)
  return path
}

const findChromium = () =>
  named('CHROME_PATH') ||
  [
    ...onPath(['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe']),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    chromium.executablePath(),
  ].find(existsSync)

/** The same engine without a browser window around each page, which halves the time of the tests. */
const findHeadlessShell = () => named('CHROME_PATH') || onPath(['chromium-headless-shell']).find(existsSync)

export const findFirefox = () =>
  named('FIREFOX_PATH') ||
  [...onPath(['firefox', 'firefox-esr', 'firefox.exe']), '/Applications/Firefox.app/Contents/MacOS/firefox'].find(
    existsSync,
  )

function attempt(command: string) {
  console.log(`No Chromium found. Trying: ${command}`)
  spawnSync(command, { shell: true, stdio: 'inherit', timeout: 600_000 })
  return findChromium()
}

export function ensureChromium() {
  const sudo = process.getuid?.() === 0 ? '' : 'sudo -n '
  const path =
    findChromium() ??
    attempt('npx playwright-core install --no-shell chromium') ??
    attempt(`${sudo}apt-get update -qq && ${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium`)
  if (path) return path
  throw new Error(
    'The tests need Chromium or Chrome. Install one (Debian: sudo apt install chromium), or set CHROME_PATH.',
  )
}

/** Settles the browser once, before the workers start. They read it from the environment. */
export function chooseChromium() {
  process.env.CHROME_PATH = findHeadlessShell() ?? ensureChromium()
}
