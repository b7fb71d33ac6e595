import { expect, test } from 'vitest'
import { axeViolations } from '../support/browser.js'
import { open } from './app.js'

test('valid values and lookups are highlighted after typing, pasting, undo, a drop and a reset', async () => {
  const { page, input, marks } = await open({ q: 'status:closed', context: { permissions: ['clipboard-write'] } })
  expect(await marks()).toEqual(['closed'])
  await input.fill('')
  await page.keyboard.type('state:open,opne label:"any thing" foo:bar comments:many')
  expect(await marks()).toEqual(['open', '"any thing"'])
  await page.evaluate(() => navigator.clipboard.writeText('comments:>5'))
  await page.keyboard.press('Control+a')
  await page.keyboard.press('Control+v')
  await expect.poll(marks).toEqual(['>5'])
  await page.keyboard.press('Control+z')
  expect(await marks()).toEqual(['open', '"any thing"'])

  await input.fill('')
  const { x, y } = await input.boundingBox()
  const session = await page.context().newCDPSession(page)
  const data = { items: [{ mimeType: 'text/plain', data: 'author:ada' }], dragOperationsMask: 1 }
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: x + 60, y: y + 16, data })
  }
  await expect.poll(marks).toEqual(['ada'])
  await page.evaluate(() => document.forms[0].reset())
  await expect.poll(marks).toEqual(['closed'])
})

test('Back shows the earlier query, highlighted', async () => {
  const { page, input, marks, results } = await open({ q: 'state:draft' })
  await input.fill('state:closed')
  await page.keyboard.press('Enter')
  await expect.poll(results).toBe('3 6 9')
  await page.goBack()
  await expect.poll(marks).toEqual(['draft'])
  expect(await input.inputValue()).toBe('state:draft')
})

test('the server judges values from a list that the page was not sent', async () => {
  const { page, input, marks, problems } = await open({ q: 'language:rust language:klingon' })
  expect(await page.content()).not.toContain('TypeScript')
  expect(await marks()).toEqual(['rust'])
  await input.fill('language:typescrpt language:"common lisp"')
  await expect.poll(marks).toEqual(['"common lisp"'])
  await expect.poll(problems).toEqual(['“typescrpt” is not a value of language. Did you mean “TypeScript”?'])
})

/** How many pixels differ between the input's own glyphs and the mirror's, which are normally unseen. */
async function misalignment(page) {
  const shots = []
  for (const shown of ['text', 'mirror']) {
    await page.evaluate((name) => {
      for (const part of document.querySelectorAll('.wn-filter-text, .wn-filter-mirror')) {
        part.style.color = part.matches(`.wn-filter-${name}`) ? 'black' : 'transparent'
        part.style.caretColor = 'transparent'
      }
    }, shown)
    shots.push(
      (await page.screenshot({ clip: await page.locator('.wn-filter-mirror').boundingBox() })).toString('base64'),
    )
  }
  return page.evaluate(async (images) => {
    const columns = []
    for (const image of images) {
      const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(image), (char) => char.charCodeAt(0))]))
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d')
      context.drawImage(bitmap, 0, 0)
      const { data } = context.getImageData(0, 0, bitmap.width, bitmap.height)
      const ink = new Array(bitmap.width).fill(0)
      for (let at = 0; at < data.length; at += 4) ink[(at / 4) % bitmap.width] += 255 - data[at + 1]
      columns.push(ink)
    }
    const [a, b] = columns
    const cost = (shift) => a.reduce((sum, ink, at) => sum + Math.abs(ink - (b[at + shift] ?? 0)), 0)
    const shifts = Array.from({ length: 81 }, (_, index) => index - 40)
    return Math.abs(shifts.reduce((best, shift) => (cost(shift) < cost(best) ? shift : best))) / devicePixelRatio
  }, shots)
}

test.each([
  ['ltr', 1],
  ['ltr', 1.75],
  ['rtl', 1.25],
])('highlights line up with the glyphs in %s text at zoom %s, wherever it is scrolled', async (dir, zoom) => {
  const context = { viewport: { width: 700, height: 400 }, deviceScaleFactor: zoom }
  const { page, input } = await open({ html: { dir }, context, props: { src: undefined } })
  await input.fill(`office  AVA label:"שלום עולם" مرحبا state:open ${'label:waffle,To かな '.repeat(6)}author:end`)
  for (const key of ['End', 'Home']) {
    await page.keyboard.press(key)
    await expect.poll(() => misalignment(page)).toBeLessThanOrEqual(1)
    if (key === 'End') expect(await input.evaluate((element) => element.scrollLeft)).not.toBe(0)
  }
})

test('a problem appears once the caret has left the term, with the nearest value', async () => {
  const { page, input, problems } = await open()
  await input.pressSequentially('state:opne')
  expect(await problems()).toEqual([])
  await page.keyboard.type(' ')
  expect(await problems()).toEqual(['“opne” is not a value of state. Did you mean “open”?'])
  expect(await input.getAttribute('aria-invalid')).toBe('true')
  const described = await input.getAttribute('aria-describedby')
  expect(await page.locator(`[id="${described}"]`).textContent()).toContain('opne')
  expect(await axeViolations(page)).toEqual([])

  await input.fill('login comments:many')
  expect(await problems()).toEqual([])
  await page.keyboard.press('Home')
  await expect.poll(problems).toEqual([expect.stringContaining('takes a number')])
  await input.fill('state:x')
  await page.click('h1')
  await expect.poll(problems).toEqual(['“x” is not a value of state.'])
  await input.fill('x'.repeat(4097))
  expect(await problems()).toEqual(['The query is too long: the limit is 4,096 characters.'])
})

test('the clear button appears only with text; it clears, updates the results and keeps focus', async () => {
  const { page, input, results, isFocused } = await open({ props: { autoUpdate: '#results' } })
  const clear = page.getByRole('button', { name: 'Clear' })
  expect(await clear.isVisible()).toBe(false)
  await input.press('%')
  await expect.poll(results).toBe('3')
  await clear.click()
  expect(await input.inputValue()).toBe('')
  expect(await isFocused()).toBe(true)
  expect(await clear.isVisible()).toBe(false)
  await expect.poll(results).toBe('1 2 3 4 5 6 7 8 9')
})

test.each([
  ['small', 28],
  [undefined, 32],
  ['large', 40],
])('size %s is %s px high, and at least 20 characters wide', async (size, height) => {
  const { page, input } = await open({ props: { size, searchButton: true } })
  await page.evaluate(() => Object.assign(document.forms[0].style, { width: '100px' }))
  await input.fill('0'.repeat(20))
  expect((await input.boundingBox()).height).toBe(height)
  expect((await page.getByRole('button', { name: 'Search' }).boundingBox()).height).toBe(height)
  expect(await input.evaluate((element) => element.scrollWidth - element.clientWidth)).toBeLessThanOrEqual(1)
})

test.each([{ searchButton: true }, { autoUpdate: '#results' }])(
  'with scripts off and %o it is a search field that submits and shows problems',
  async (props) => {
    const { page, problems, results } = await open({ props, q: 'state:opne', context: { javaScriptEnabled: false } })
    expect(await problems()).toEqual(['“opne” is not a value of state. Did you mean “open”?'])
    await page.getByRole('searchbox', { name: 'Search issues' }).fill('state:draft')
    await page.keyboard.press('Enter')
    await expect.poll(results).toBe('4')
  },
)

test('before its script has loaded it passes axe, and the script then moves nothing and loses no text', async () => {
  const { page, input, marks, origin } = await open()
  await page.route('**/*.js', (route) => route.abort())
  await page.goto(`${origin}/?q=state:opne`)
  expect(await axeViolations(page)).toEqual([])
  const box = await input.boundingBox()
  await input.fill('state:open login')
  await page.keyboard.press('ArrowLeft')
  await page.unroute('**/*.js')
  await page.evaluate("import(document.scripts[0].src + '?again').then(() => {})")
  expect(await marks()).toEqual(['open'])
  expect(await input.evaluate((element) => element.selectionStart)).toBe(15)
  expect(await input.boundingBox()).toEqual(box)
})

test('a page that comes out of the back-forward cache shows its own query again', async () => {
  const before = async (c, next) => (c.req.query('q') === 'state:closed' ? c.body(null, 204) : next())
  const { page, input, marks } = await open({ q: 'state:draft', before })
  await input.fill('state:closed')
  await Promise.all([page.waitForResponse((response) => response.status() === 204), page.keyboard.press('Enter')])
  // Playwright turns the cache off. A 204 leaves the page as the cache would keep it.
  await page.evaluate(() => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })))
  expect(await marks()).toEqual(['draft'])
})
