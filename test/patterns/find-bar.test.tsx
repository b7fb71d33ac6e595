import { expect, test } from 'vitest'
import { FindBar, render } from 'winnow-ui'
import { axeViolations, visit } from '../support/browser.js'
import { createApp, listen } from '../support/server.js'
import { button, withoutScripts } from './support.js'

const text = (
  <>
    <p>
      The <b>Log</b>in{'\n   '}page at Straße 1, <span hidden>login</span>and a login.
    </p>
    <p>Last log</p>
    <p>in a new block.</p>
    <details>
      <summary>More</summary>login
    </details>
    <pre>{`${'\n'.repeat(200)}LOGIN${'\n'.repeat(200)}`}</pre>
  </>
)

async function open(props = {}, browser?) {
  const app = createApp()
  app.get('/', (c) =>
    c.render(
      <>
        <p>Outside login</p>
        <div>
          <FindBar for="text" {...props} />
          <div id="text">{text}</div>
        </div>
      </>,
    ),
  )
  const page = await visit(await listen(app), browser)
  if (!browser) await page.evaluate(() => customElements.whenDefined('find-bar').then(() => {}))
  return page
}

async function find(page, wanted, keys = 'Control+f') {
  await page.getByText('Last log').click()
  await page.keyboard.press(keys)
  await page.keyboard.insertText(wanted)
}

const position = (page) => page.getByRole('status').innerText()

const marked = (page, name = 'wn-find') =>
  page.evaluate(
    (name) =>
      [...CSS.highlights.get(name)].map((found) => {
        const range = new Range()
        range.setStart(found.startContainer, found.startOffset)
        range.setEnd(found.endContainer, found.endOffset)
        const { top, bottom } = range.getBoundingClientRect()
        return name === 'wn-find' ? `${range}` : [`${range}`, top >= 0 && bottom <= innerHeight]
      }),
    name,
  )

test('it finds visible text across tags but not across blocks, and leaves the DOM as it is', async () => {
  const page = await open()
  const before = await page.locator('#text').evaluate((region) => region.outerHTML)
  await find(page, 'login')
  expect([await marked(page), await position(page)]).toEqual([['Login', 'login', 'LOGIN'], '1 of 3'])
  expect(await axeViolations(page)).toEqual([])
  await page.getByRole('searchbox').fill('in page at strasse')
  expect(await marked(page)).toEqual(['in\n   page at Straße'])
  await page.getByRole('searchbox').fill('.*')
  expect([await marked(page), await position(page)]).toEqual([[], 'No matches'])
  expect(await page.locator('#text').evaluate((region) => region.outerHTML)).toBe(before)
})

test('Enter, F3 and Shift+F3 go round the matches and bring each into view', async () => {
  const page = await open()
  await find(page, 'login')
  const steps = [
    ['Enter', '2 of 3', 'login'],
    ['F3', '3 of 3', 'LOGIN'],
    ['F3', '1 of 3', 'Login'],
    ['Shift+F3', '3 of 3', 'LOGIN'],
    ['Shift+Enter', '2 of 3', 'login'],
  ]
  for (const [key, said, match] of steps) {
    await page.keyboard.press(key)
    expect([await position(page), await marked(page, 'wn-find-current')]).toEqual([said, [[match, true]]])
  }
  await page.keyboard.press('Escape')
  expect([await marked(page), await page.getByRole('searchbox').count()]).toEqual([[], 0])
  await page.keyboard.press('Control+f')
  expect(await position(page)).toBe('1 of 3')
})

test('match case, highlight all and new content change what is marked', async () => {
  const page = await open()
  await button(page, 'Find').click()
  await page.keyboard.type('login')
  await page.getByLabel('Match case').check()
  expect(await marked(page)).toEqual(['login'])
  await page.locator('#text').evaluate((region) => region.append('one more login'))
  await button(page, 'Next match').click()
  await page.getByLabel('Highlight all').uncheck()
  expect([await position(page), await marked(page)]).toEqual(['2 of 2', []])
  expect(await marked(page, 'wn-find-current')).toEqual([['login', true]])
})

test('shortcuts can be changed, and outside the region they stay the browser’s', async () => {
  const page = await open({ hotkey: 'Alt+s', nextHotkey: 'Mod+g' })
  await page.evaluate(() => {
    window.taken = []
    addEventListener('keydown', (event) => event.defaultPrevented && window.taken.push(event.key))
  })
  await page.getByText('Outside login').click()
  await page.keyboard.press('Alt+s')
  await find(page, 'login', 'Control+f')
  expect(await page.evaluate(() => window.taken)).toEqual([])
  await find(page, 'login', 'Alt+s')
  await page.keyboard.press('Control+g')
  expect(await position(page)).toBe('2 of 3')
  await expect(render(<FindBar for="text" hotkey="g f" />)).rejects.toThrow('is not a shortcut')
})

test('without scripts nothing of it shows', async () => {
  const page = await open({ open: true }, withoutScripts)
  expect(await page.locator('find-bar').isVisible()).toBe(false)
})
