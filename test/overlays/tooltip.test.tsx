import { expect, test } from 'vitest'
import { Button, Dialog, IconButton, render, Tooltip } from 'winnow-ui'
import { axeViolations, visit } from '../support/browser.js'
import { createApp, listen } from '../support/server.js'

async function show(node, options?) {
  const app = createApp()
  app.get('/', (c) => c.render(node))
  return visit(await listen(app), options)
}

test('without scripts it shows on focus and hover, can be hovered itself, and stays in the window', async () => {
  const page = await show(
    <Tooltip text={'A long explanation. '.repeat(12)}>
      <Button>Go</Button>
    </Tooltip>,
    { javaScriptEnabled: false, viewport: { width: 320, height: 640 } },
  )
  const tip = page.getByRole('tooltip')
  expect(await tip.isVisible()).toBe(false)
  await page.keyboard.press('Tab')
  const { x, y, width } = await tip.boundingBox()
  expect(Math.min(x, y, 320 - x - width)).toBeGreaterThanOrEqual(0)
  await page.getByRole('heading').click({ position: { x: 1, y: 1 } })
  expect(await tip.isVisible()).toBe(false)
  await page.getByRole('button').hover()
  await page.mouse.move(x + 20, y + 30, { steps: 30 })
  expect(await tip.isVisible()).toBe(true)
})

test('Escape dismisses it and leaves the dialog around it open', async () => {
  const page = await show(
    <Dialog id="d" title="D" open>
      <IconButton icon="pencil" label="Edit" tooltip />
    </Dialog>,
  )
  const tip = page.getByRole('tooltip')
  await page.keyboard.press('Tab')
  expect(await tip.textContent()).toBe('Edit')
  expect(await axeViolations(page)).toEqual([])
  await page.keyboard.press('Escape')
  expect([await tip.isVisible(), await page.getByRole('dialog').isVisible()]).toEqual([false, true])
  await page.keyboard.press('Shift+Tab')
  await page.keyboard.press('Tab')
  expect(await tip.isVisible()).toBe(true)
  await page.keyboard.press('Escape')
  await page.keyboard.press('Escape')
  expect(await page.getByRole('dialog').isVisible()).toBe(false)
})

test('it describes its control, beside what already does', async () => {
  expect(
    await render(
      <Tooltip text="Tip">
        <a href="/">Go</a>
      </Tooltip>,
    ),
  ).toContain('<a href="/" aria-description="Tip">Go</a>')
  const html = await render(
    <Tooltip text="Tip">
      <Button id="go" aria-describedby="more">
        Go
      </Button>
    </Tooltip>,
  )
  expect(html).toContain('aria-describedby="more go-tooltip"')
  expect(html).toContain('<span id="go-tooltip"')
  await expect(render(<Tooltip text="Tip">text</Tooltip>)).rejects.toThrow('Tooltip: its child')
})
