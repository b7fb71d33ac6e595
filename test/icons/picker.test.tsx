import { expect, test } from 'vitest'
import { Field, fragment, IconPicker, iconSource, isPanelSearch, readSelection, registerIcons } from 'winnow-ui'
import { loadIconFolder } from 'winnow-ui/icons'
import { axeViolations, visit } from '../support/browser.js'
import { createApp, listen } from '../support/server.js'
import { centerColor, folderWith, gradient } from './support.js'

const drawings = [{ width: 16, height: 16, paint: { fill: 'currentColor' }, body: '<circle cx="8" cy="8" r="6"/>' }]
const icons = Array.from({ length: 10_000 }, (_, n) => ({
  pack: 'many',
  name: `dot-${n}`,
  keywords: [`word${n}x`],
  drawings,
}))
registerIcons({ format: 1, id: 'many', icons })

async function open(props, options) {
  const source = iconSource({ packs: props.packs })
  const form = (submitted) => (
    <form method="post">
      <Field label="Project icon">
        <IconPicker name="icon" src="/icons" submitted={submitted} {...props} />
      </Field>
      <button type="reset">Reset</button>
      <button type="submit">Save</button>
    </form>
  )
  const app = createApp()
  app.get('/icons', fragment(source))
  app.get('/', (c) => c.render(form()))
  app.post('/', async (c) => {
    const data = await c.req.formData()
    if (isPanelSearch(data)) return c.render(form(data))
    return c.render(<output>[{(await readSelection(data, 'icon', source)).map(({ value }) => value)}]</output>)
  })
  const page = await visit(await listen(app), options)
  const button = page.getByRole('button', { name: /^Project icon/ })
  await button.click()
  const save = async () => {
    await page.getByRole('button', { name: 'Save' }).click()
    return page.locator('output').textContent()
  }
  return { page, button, save, preview: page.locator('.wn-icon-picker-preview') }
}

test('a keyword finds an icon in any pack, and the form gets pack:name', async () => {
  const { page, button, save } = await open({})
  await page.getByRole('combobox').fill('word9876x')
  await expect.poll(() => page.getByRole('option').count()).toBe(1)
  expect(await axeViolations(page)).toEqual([])
  await page.getByRole('option', { name: 'dot-9876 many' }).click()
  await button.locator('[data-icon="many:dot-9876"]').waitFor()
  expect(await save()).toBe('[many:dot-9876]')
})

test('arrow keys move by cell and by row, the preview follows, and pages load as the highlight nears them', async () => {
  const { page, preview, save } = await open({ packs: ['many'] })
  const options = page.getByRole('option')
  await options.first().waitFor()
  const tops = await options.evaluateAll((rows) => rows.map((row) => row.offsetTop))
  const columns = tops.filter((top) => top === tops[0]).length
  expect(columns).toBeGreaterThan(3)
  expect(tops.length).toBeLessThan(200)

  for (const key of ['Home', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowLeft']) await page.keyboard.press(key)
  await expect.poll(() => preview.textContent()).toBe(`many:dot-${columns + 1}`)
  await page.keyboard.press('End')
  await expect.poll(() => options.count()).toBeGreaterThan(tops.length)
  await page.keyboard.press('Home')
  await page.keyboard.press('Enter')
  expect(await save()).toBe('[many:dot-0]')
})

test("the button's icon follows a pick, a reset and Clear, and its gradient has ids of its own", async () => {
  registerIcons(await loadIconFolder(folderWith({ 'red.svg': gradient('#f00') }), { id: 'color' }))
  const { page, button, preview, save } = await open({ value: 'rocket', layout: 'list' })
  await page.getByRole('combobox').fill('color:red')
  await page.getByRole('option', { name: 'red color' }).hover()
  await expect.poll(() => centerColor(preview.locator('svg'))).toBe('#ff0000')
  await page.getByRole('option', { name: 'red color' }).click()
  expect(await centerColor(button.locator('.wn-icon'))).toBe('#ff0000')
  const ids = await page.locator('[id]').evaluateAll((elements) => elements.map(({ id }) => id))
  expect(new Set(ids).size).toBe(ids.length)

  await page.getByRole('button', { name: 'Reset' }).click()
  await button.locator('.octicon-rocket').waitFor()
  await button.click()
  await page.getByRole('button', { name: 'Clear' }).click()
  await expect.poll(() => button.locator('svg').count()).toBe(1)
  expect(await save()).toBe('[]')
})

test('with no route, the icons of the page are searched by keyword', async () => {
  const { page, save } = await open({ src: undefined, packs: ['octicon'] })
  await page.getByRole('combobox').fill('magnifying glass')
  await page.getByRole('option', { name: 'search octicon', exact: true }).click()
  expect(await save()).toBe('[octicon:search]')
})

test('without scripts, a person searches, picks and submits', async () => {
  const { page, save } = await open({ roundTrip: true }, { javaScriptEnabled: false })
  await page.getByRole('textbox').fill('word9876x')
  await page.getByRole('button', { name: 'Search' }).click()
  await page.getByRole('radio', { name: 'dot-9876' }).check()
  await page.getByRole('button', { name: 'Close' }).click()
  expect(await save()).toBe('[many:dot-9876]')
})

test('the grid scrolls inside a dialog that does not', async () => {
  const { page } = await open({ packs: ['many'] })
  await page.getByRole('option').first().waitFor()
  await page.keyboard.press('End')
  expect(await page.getByRole('dialog').evaluate((dialog) => dialog.scrollHeight - dialog.clientHeight)).toBe(0)
})
