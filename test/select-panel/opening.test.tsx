import { expect, test } from 'vitest'
import { IconButton } from 'winnow-ui'
import { Form, Fruits, numbered, show } from './support.js'

const tall = 'main { padding-block: 900px 2000px }'

test('a click, Enter, Space and show() open it at the button with the filter focused, and the page stays put', async () => {
  const ui = await show(<Fruits items={numbered(100)} />, { css: tall })
  await ui.page.evaluate(() => scrollTo(0, 850))
  const before = await ui.button.boundingBox()
  const ways = [
    () => ui.button.click(),
    () => ui.press('Enter'),
    () => ui.press('Space'),
    () => ui.panel.evaluate((panel) => panel.show()),
  ]
  for (const open of ways) {
    await open()
    expect(await ui.hasFocus(ui.filter)).toBe(true)
    expect(await ui.filter.inputValue()).toBe('')
    const box = await ui.dialog.boundingBox()
    expect([box.x, box.y]).toEqual([before.x, before.y + before.height + 4])
    expect(await ui.button.boundingBox()).toEqual(before)
    await ui.press('Escape')
  }
})

test('the wheel scrolls the list and never the page behind', async () => {
  const ui = await show(<Fruits items={numbered(30)} />, { css: 'main { padding-block-end: 3000px }' })
  await ui.open()
  await ui.page.mouse.move(900, 300)
  await ui.page.mouse.wheel(0, 300)
  await ui.option('Row 2').hover()
  await ui.page.mouse.wheel(0, 3000)
  await expect.poll(() => ui.page.getByRole('listbox').evaluate((list) => list.scrollTop)).toBeGreaterThan(500)
  expect(await ui.page.evaluate(() => scrollY)).toBe(0)
})

test('each way of closing says its reason and returns focus, and all but Save restore the selection', async () => {
  const ui = await show(<Fruits saveOn="button" value={['date']} />)
  const heard = await ui.record('panelClosed', 'change')
  const press = (name) => () => ui.page.getByRole('button', { name }).click()
  const ways = [() => ui.press('Escape'), press('Close'), () => ui.page.mouse.click(900, 700), press('Cancel')]
  for (const close of ways) {
    await ui.open()
    await ui.option('Apple').click()
    await close()
    expect([await ui.isOpen(), await ui.hasFocus(ui.button), await ui.values()]).toEqual([false, true, ['date']])
  }
  await ui.open()
  await ui.option('Apple').click()
  await press('Save')()
  expect([await ui.hasFocus(ui.button), await ui.values()]).toEqual([true, ['date', 'apple']])
  expect(await heard()).toEqual([
    'panelClosed escape',
    'panelClosed close',
    'panelClosed outside',
    'panelClosed cancel',
    'change',
    'panelClosed save',
  ])
})

test('a drag from the filter to the page is no click outside', async () => {
  const ui = await show(<Fruits />)
  await ui.open()
  await ui.filter.hover()
  await ui.page.mouse.down()
  await ui.page.mouse.move(900, 700)
  await ui.page.mouse.up()
  expect(await ui.isOpen()).toBe(true)
})

test('keys wrap, skip hidden rows and scroll the list alone, and Enter never submits the form', async () => {
  const ui = await show(
    <Form>
      <Fruits items={numbered(120)} />
    </Form>,
    { css: 'main { padding-block-end: 3000px }' },
  )
  await ui.open()
  const after = async (...keys) => ui.press(...keys).then(ui.active)
  expect(await after('Enter', 'ArrowDown')).toBe('Row 0')
  expect(await after('ArrowUp')).toBe('Row 119')
  expect(await after('ArrowDown')).toBe('Row 0')
  expect(await after('PageDown')).toBe('Row 10')
  expect(await after('PageDown', 'PageUp')).toBe('Row 10')
  expect(await after('End')).toBe('Row 119')
  const [row, list] = [await ui.option('Row 119').boundingBox(), await ui.page.getByRole('listbox').boundingBox()]
  expect(row.y + row.height).toBeLessThanOrEqual(list.y + list.height + 1)
  expect(await after('Home')).toBe('Row 0')
  await ui.filter.fill('77')
  expect(await after('ArrowDown', 'Enter')).toBe('Row 77')
  await ui.filter.fill('nothing')
  await ui.press('Enter')
  expect([await ui.values(), await ui.page.evaluate(() => [scrollY, location.pathname])]).toEqual([['77'], [0, '/']])
})

test('keys that belong to an input method do nothing', async () => {
  const ui = await show(<Fruits />)
  await ui.open()
  await ui.press('ArrowDown')
  for (const key of ['Enter', 'ArrowDown', 'Escape'])
    await ui.filter.dispatchEvent('keydown', { key, isComposing: true })
  expect([await ui.isOpen(), await ui.active(), await ui.values()]).toEqual([true, 'Apple', []])
})

test('without a filter the list takes focus, and Space ticks', async () => {
  const ui = await show(<Fruits showFilter={false} />)
  await ui.open()
  await ui.press('ArrowDown', 'ArrowDown', 'Space')
  expect([await ui.filter.count(), await ui.values()]).toEqual([0, ['apricot']])
})

test('a grid is walked by rows and columns', async () => {
  const ui = await show(<Fruits layout="grid" items={numbered(20)} />)
  await ui.open()
  await ui.press('ArrowDown', 'ArrowRight', 'ArrowDown')
  expect(await ui.active()).toBe('Row 4')
  await ui.press('ArrowLeft', 'ArrowUp')
  expect(await ui.active()).toBe('Row 0')
})

test('openOnLoad opens it as a modal, and an icon button can stand in for the show button', async () => {
  const ui = await show(<Fruits openOnLoad showButton={<IconButton icon="gear" label="Edit fruit" />} />)
  expect([await ui.isOpen(), await ui.hasFocus(ui.filter)]).toEqual([true, true])
  await ui.press('Escape')
  await ui.page.getByRole('button', { name: 'Edit fruit' }).click()
  expect(await ui.isOpen()).toBe(true)
})

async function expectOnScreen(ui, label) {
  const { x, y, width, height } = await ui.dialog.boundingBox()
  const screen = ui.page.viewportSize()
  const margins = [x, y, screen.width - x - width, screen.height - y - height]
  expect(Math.min(...margins), label).toBeGreaterThanOrEqual(0)
  const corner = await ui.page.evaluate(
    ([x, y]) => !!document.elementFromPoint(x, y).closest('[data-wn=dialog]'),
    [x + 20, y + height - 20],
  )
  expect(corner, label).toBe(true)
}

test.each([
  ['a desktop', { width: 1280, height: 800 }],
  ['a desktop at 200% zoom', { width: 640, height: 400 }],
])('on %s it is wholly on screen from every edge and side', async (_, viewport) => {
  const ui = await show(<Fruits src="/fruits" />, { browser: { viewport }, css: 'select-panel { position: fixed }' })
  const places = ['0 auto auto 0', '0 0 auto auto', 'auto auto 0 0', 'auto 0 0 auto', '48% auto auto 45%']
  for (const side of ['outside-bottom', 'outside-top', 'outside-left', 'inside-center']) {
    for (const inset of places) {
      await ui.panel.evaluate(
        (panel, [inset, side]) => {
          panel.style.inset = inset
          panel.querySelector('dialog').dataset.side = side
          panel.show()
        },
        [inset, side],
      )
      await ui.options.first().waitFor()
      await expectOnScreen(ui, `${side} at ${inset}`)
      await ui.panel.evaluate((panel) => panel.hide())
    }
  }
})

test('anchorSide and anchorAlign place it', async () => {
  const ui = await show(<Fruits anchorSide="top" anchorAlign="end" />, { css: 'main { padding: 500px 0 0 600px }' })
  await ui.open()
  const [button, box] = [await ui.button.boundingBox(), await ui.dialog.boundingBox()]
  expect(box.y + box.height).toBeCloseTo(button.y - 4, 0)
  expect(box.x + box.width).toBeCloseTo(button.x + button.width, 0)
  await ui.filter.fill('date')
  expect((await ui.dialog.boundingBox()).y).toBeCloseTo(box.y, 0)
})

test('a scroller does not clip it, and in another dialog Esc closes the panel alone', async () => {
  const ui = await show(
    <dialog id="outer" aria-label="Outer">
      <div class="scroller">
        <p />
        <Fruits src="/fruits" />
      </div>
    </dialog>,
    {
      css: '#outer { overflow: hidden; translate: 0 10px } .scroller { height: 60px; overflow: auto } p { height: 900px }',
    },
  )
  await ui.page.evaluate(() => {
    document.getElementById('outer').showModal()
    document.querySelector('select-panel').show()
  })
  await ui.options.first().waitFor()
  await expectOnScreen(ui)
  await ui.press('Escape')
  expect([await ui.isOpen(), await ui.page.locator('#outer').isVisible()]).toEqual([false, true])
})

test('on a phone with the keyboard up it is a sheet with the filter and rows in sight', async () => {
  const ui = await show(<Fruits items={numbered(100)} />, {
    browser: { viewport: { width: 375, height: 667 }, isMobile: true, hasTouch: true },
  })
  await ui.button.tap()
  await ui.page.setViewportSize({ width: 375, height: 330 })
  await expect.poll(() => ui.dialog.boundingBox()).toEqual({ x: 0, y: 0, width: 375, height: 330 })
  const row = await ui.option('Row 2').boundingBox()
  expect(row.height).toBeGreaterThanOrEqual(44)
  expect(row.y + row.height).toBeLessThan(330)
  expect(await ui.filter.evaluate((filter) => getComputedStyle(filter).fontSize)).toBe('16px')
})
