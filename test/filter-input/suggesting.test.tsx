import { expect, test } from 'vitest'
import { axeViolations } from '../support/browser.js'
import { gate } from '../support/server.js'
import { KEYS, open } from './app.js'

test('focus lists the qualifiers, and accepting one leads to its values, narrowed and forgiving a typo', async () => {
  const { page, input, options, list } = await open()
  expect(await axeViolations(page)).toEqual([])
  await input.focus()
  await expect.poll(options).toEqual(KEYS)
  await expect.poll(() => page.getByRole('status').textContent()).toBe('6 suggestions')
  await page.keyboard.type('la')
  await expect.poll(options).toEqual(['Label', 'Language'])
  await page.keyboard.press('ArrowDown')
  const active = await input.getAttribute('aria-activedescendant')
  expect(await page.locator(`[id="${active}"]`).textContent()).toBe('Label')
  expect(await page.getByRole('combobox', { name: 'Search issues', expanded: true }).count()).toBe(1)
  expect(await axeViolations(page)).toEqual([])
  await page.keyboard.press('Enter')
  expect(await input.inputValue()).toBe('label:')
  await expect.poll(options).toEqual(['<b>"x"</b>', 'bug', 'build', 'docs', 'good first issue'])
  await page.keyboard.type('bu')
  await expect.poll(options).toEqual(['bug', 'build'])
  await page.keyboard.type('lid')
  await expect.poll(options).toEqual(['build'])
  await page.getByRole('option').click()
  expect(await input.inputValue()).toBe('label:build ')
  expect(await list.isVisible()).toBe(false)
})

test('with no match there is no popover, and the text stays', async () => {
  const { page, input, list } = await open()
  for (const text of ['label:zzz', 'foo:']) {
    await input.fill(text.startsWith('label') ? 'label:' : 'l')
    await list.waitFor()
    await input.fill(text)
    await list.waitFor({ state: 'hidden' })
    expect(await input.inputValue()).toBe(text)
    expect(await input.getAttribute('aria-expanded')).toBe('false')
  }
  expect(await axeViolations(page)).toEqual([])
})

test('accepting changes only the value at the caret, and one undo takes it back', async () => {
  const { page, input, caretTo } = await open()
  const cases = [
    ['a label:go| state:open', 'a label:"good first issue" state:open'],
    ['a -label:| b', 'a -label:"good first issue" b'],
    ['(label:bug,|) b', '(label:bug,"good first issue") b'],
    ['label:g|ood,docs', 'label:"good first issue",docs'],
    ['label:“good f|un” b', 'label:"good first issue" b'],
    ['label:"go| location:"a b"', 'label:"good first issue" location:"a b"'],
    ['label:|state:open', 'label:"good first issue" state:open'],
  ]
  for (const [marked, expected] of cases) {
    const text = marked.replace('|', '')
    await input.fill(text)
    await caretTo(marked.indexOf('|'))
    await page.getByRole('option', { name: 'good first issue' }).click()
    expect(await input.inputValue()).toBe(expected)
    await page.keyboard.press('Control+z')
    expect(await input.inputValue()).toBe(text)
  }
})

test('undo after accepting keeps what was typed just before', async () => {
  const { page, input } = await open()
  await input.pressSequentially('login -label:')
  await page.getByRole('option', { name: '"x"' }).click()
  expect(await input.inputValue()).toBe('login -label:"<b>\\"x\\"</b>" ')
  await page.keyboard.press('Control+z')
  expect(await input.inputValue()).toBe('login -label:')
})

test('a place is written in quotes', async () => {
  const { page, input } = await open()
  await input.fill('location:os')
  await page.getByRole('option').click()
  expect(await input.inputValue()).toBe('location:"Oslo" ')
})

test('Enter submits what is typed while no suggestion is active', async () => {
  const { page, input, options, urlQuery } = await open()
  await input.fill('label:bu')
  await expect.poll(options).toEqual(['bug', 'build'])
  await page.keyboard.press('Enter')
  await expect.poll(urlQuery).toBe('label:bu')
})

test('Enter submits before suggestions arrive', async () => {
  const never = gate()
  const before = async (c, next) => (c.req.path === '/suggest' ? never.opened : next())
  const { page, input, urlQuery } = await open({ before })
  await input.pressSequentially('label:b')
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('Enter')
  await expect.poll(urlQuery).toBe('label:b')
})

test('a late answer does not replace a newer one', async () => {
  const [asked, late] = [gate(), gate()]
  const before = async (c, next) => {
    if (c.req.query('q') === 'label:') {
      asked.open()
      await late.opened
    }
    await next()
  }
  const { page, input, options } = await open({ before })
  await input.fill('label:')
  await asked.opened
  await page.keyboard.type('do')
  await expect.poll(options).toEqual(['docs'])
  late.open()
  await expect.poll(() => page.getByRole('status').textContent()).toBe('1 suggestion')
  expect(await options()).toEqual(['docs'])
})

test('keys that belong to a composition do nothing else', async () => {
  const { page, input, options, searches, list } = await open({ props: { autoUpdate: '#results' } })
  await input.focus()
  const session = await page.context().newCDPSession(page)
  await session.send('Input.imeSetComposition', { text: 'l', selectionStart: 1, selectionEnd: 1 })
  await expect.poll(options).toEqual(['Label', 'Location', 'Language'])
  for (const key of ['ArrowDown', 'Escape', 'Enter']) {
    await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 })
    expect(await input.getAttribute('aria-activedescendant')).toBe(null)
    expect(await list.isVisible()).toBe(true)
  }
  await session.send('Input.insertText', { text: 'がっこう' })
  expect(await input.inputValue()).toBe('がっこう')
  await expect.poll(() => searches.at(-1)).toBe('がっこう')
})

test('Esc, Tab and a click elsewhere close the popover and keep the text', async () => {
  const { page, input, list } = await open()
  await input.fill('label:b')
  const ways = [() => page.keyboard.press('Escape'), () => page.keyboard.press('Tab'), () => page.click('h1')]
  for (const leave of ways) {
    await input.press('ArrowDown')
    await list.waitFor()
    await page.keyboard.press('ArrowDown')
    await leave()
    expect(await list.isVisible()).toBe(false)
    expect(await input.inputValue()).toBe('label:b')
  }
  await input.press('Escape')
  await input.press('Escape')
  expect(await input.inputValue()).toBe('label:b')
})

test.each([
  ['an error', (c) => c.text('Broken', 500)],
  ['a login page', (c) => c.html('<div class="wn-item">Sign in</div>')],
])('typing and submitting work when the suggestion route answers with %s', async (_name, answer) => {
  const before = async (c, next) => (c.req.path === '/suggest' ? answer(c) : next())
  const { page, input, list, marks, results } = await open({ before })
  await input.pressSequentially('language:Rust OR label:bug')
  await expect.poll(marks).toEqual(['Rust', 'bug'])
  expect(await list.isVisible()).toBe(false)
  await page.keyboard.press('Enter')
  await expect.poll(results).toBe('1 3 7')
})

test('a long list scrolls by itself, stays on screen and passes axe', async () => {
  const { page, input, list } = await open({ context: { viewport: { width: 375, height: 600 }, colorScheme: 'dark' } })
  await page.evaluate(() => Object.assign(document.forms[0].style, { overflow: 'hidden', marginTop: '440px' }))
  await input.fill('language:')
  await list.waitFor()
  await page.keyboard.press('ArrowUp')
  const [box, row] = [await list.boundingBox(), await page.locator('[data-current]').boundingBox()]
  expect(box.y).toBeGreaterThanOrEqual(0)
  expect(box.y + box.height).toBeLessThanOrEqual((await input.boundingBox()).y)
  expect(box.x + box.width).toBeLessThanOrEqual(375)
  expect(row.y + row.height).toBeLessThanOrEqual(box.y + box.height + 1)
  expect(await axeViolations(page)).toEqual([])
})

test('Down opens the suggestions for the term at the caret, and leaves the caret there', async () => {
  const { page, input, options, caretTo } = await open({ q: 'a -label:do b' })
  await input.focus()
  await caretTo(11)
  await expect.poll(options).toEqual(['docs'])
  await page.keyboard.press('Escape')
  await page.keyboard.press('ArrowDown')
  expect(await input.evaluate((element) => element.selectionEnd)).toBe(11)
  await expect.poll(options).toEqual(['docs'])
})

test('on a right-to-left page, a row’s name keeps its own direction', async () => {
  const { page, input } = await open({ html: { dir: 'rtl' } })
  await input.fill('author:@')
  const lefts = await page.getByText('@me', { exact: true }).evaluate(({ firstChild }) =>
    [0, 1].map((at) => {
      const range = new Range()
      range.setStart(firstChild, at)
      range.setEnd(firstChild, at + 1)
      return range.getBoundingClientRect().left
    }),
  )
  expect(lefts[0]).toBeLessThan(lefts[1])
})
