import { expect, test } from 'vitest'
import { Field, FilterInput, suggestions } from 'winnow-ui'
import { axeViolations, visit } from '../support/browser.js'
import { createApp, listen } from '../support/server.js'
import { filter } from './app.js'

async function show(content, options) {
  const app = createApp({ htmx: true })
  app.get('/suggest', suggestions(filter))
  app.get('/', (c) => c.render(content()))
  return visit(await listen(app), options)
}

test('a Field names and describes it, and two on a 320 px page keep apart', async () => {
  const content = () => (
    <form>
      <Field label="Issues" hint="Try state:open">
        <FilterInput filter={filter} src="/suggest" value="state:opne" searchButton />
      </Field>
      <FilterInput label="Pull requests" filter={filter} src="/suggest" />
    </form>
  )
  const page = await show(content, { viewport: { width: 320, height: 800 } })
  const described = await page.getByRole('combobox', { name: 'Issues' }).evaluate((input) => {
    return input.ariaDescribedByElements.map((element) => element.textContent)
  })
  expect(described).toEqual(['Try state:open', expect.stringContaining('Did you mean “open”?')])
  const second = page.getByRole('combobox', { name: 'Pull requests' })
  await second.focus()
  await page.getByRole('option').first().waitFor()
  const [input, list] = [await second.boundingBox(), await page.getByRole('listbox').boundingBox()]
  expect(Math.round(list.y - input.y - input.height)).toBe(4)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
  expect(await axeViolations(page)).toEqual([])
})

test('in a dialog, Esc closes the suggestions first and the dialog next', async () => {
  const page = await show(() => (
    <dialog aria-label="Find">
      <FilterInput label="Search" filter={filter} src="/suggest" />
    </dialog>
  ))
  await page.evaluate(() => document.querySelector('dialog').showModal())
  await page.getByRole('option', { name: 'State' }).click()
  await page.getByRole('option', { name: 'Open' }).waitFor()
  await page.keyboard.press('Escape')
  expect(await page.getByRole('combobox', { expanded: false }).inputValue()).toBe('state:')
  await page.keyboard.press('Escape')
  await page.getByRole('dialog').waitFor({ state: 'hidden' })
})

test('auto-update keeps the fields of a form that posts out of the URL', async () => {
  const page = await show(() => (
    <form method="post" action="/save">
      <input type="hidden" name="token" value="secret" />
      <FilterInput label="Search" filter={filter} autoUpdate="#results" />
      <p id="results" />
    </form>
  ))
  await page.getByRole('combobox').fill('zebra')
  await expect.poll(() => page.url().replace(/^.*:\d+/, '')).toBe('/?q=zebra')
})
