import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { Banner, Button, Label, Pagination } from 'winnow-ui'
import { axeViolations, visit } from '../support/browser.js'
import { createApp, listen } from '../support/server.js'
import { mountExamples } from './examples.js'

async function show(css, content) {
  const app = createApp({ head: <link rel="stylesheet" href="/brand.css" /> })
  app.get('/brand.css', (c) => c.body(css, 200, { 'Content-Type': 'text/css' }))
  const page = content ?? mountExamples(app)
  return visit(await listen(app.get('/', (c) => c.render(page))), { reducedMotion: 'reduce' })
}

const style = (locator, property) => locator.evaluate((element, name) => getComputedStyle(element)[name], property)

/** The kit's parts that still show Primer's blue, its green button, its corners or its font. */
function findUnbranded() {
  const primer = /\b(9, 105, 218|68, 147, 248|31, 111, 235|221, 244, 255|31, 136, 61|35, 134, 54)\b|^6px$|Mona Sans/
  const properties = [
    'color',
    'backgroundColor',
    'borderTopColor',
    'outlineColor',
    'accentColor',
    'borderTopLeftRadius',
    'fontFamily',
  ]
  const parts = [...document.querySelectorAll('[class^="wn-"]')].filter(
    (part) => !part.closest('[data-variant="success"]'),
  )
  return [
    ...new Set(
      parts.flatMap((part) =>
        properties
          .filter((name) => primer.test(getComputedStyle(part)[name]))
          .map((name) => `${part.className} ${name}`),
      ),
    ),
  ]
}

test('three properties rebrand every example, in light and dark', async () => {
  const page = await show('.brand { --wn-accent: #c2185b; --wn-radius: 10px; --wn-font: serif }')
  expect((await page.evaluate(findUnbranded)).length).toBeGreaterThan(10)
  await page.evaluate(() => document.documentElement.classList.add('brand'))
  await expect.poll(() => page.evaluate(findUnbranded)).toEqual([])
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect.poll(() => page.evaluate(findUnbranded)).toEqual([])
})

test('text stays readable with any accent, in light and dark', async () => {
  const accents = ['gold', 'navy', '#0f0', 'red', 'white', 'black', '#777', 'teal', '#f0f']
  const page = await show(
    accents.map((accent, index) => `.brand-${index} { --wn-accent: ${accent} }`).join(''),
    ['light', 'dark'].flatMap((scheme) =>
      accents.map((accent, index) => (
        <div class={`wn-theme brand-${index}`} data-color-mode={scheme}>
          <Button variant="primary">Save</Button>
          <Banner>
            <Label variant="accent">New</Label>
          </Banner>
          <Pagination pageCount={2} label={`${scheme} ${accent}`} />
        </div>
      )),
    ),
  )
  expect(await axeViolations(page)).toEqual([])
  expect(await style(page.getByRole('button').first(), 'backgroundColor')).toBe('rgb(255, 215, 0)')
})

test('a token can be set under Primer’s name, and holds inside another colour mode', async () => {
  const page = await show(
    ':root { --fgColor-accent: rgb(1, 2, 3); --wn-accent: red; --wn-primary: rgb(4, 5, 6) }',
    <div data-color-mode="dark">
      <Label variant="accent">New</Label>
      <Button variant="primary">Save</Button>
    </div>,
  )
  expect(await style(page.locator('.wn-label'), 'color')).toBe('rgb(1, 2, 3)')
  expect(await style(page.getByRole('button'), 'backgroundColor')).toBe('rgb(4, 5, 6)')
})

test('the stylesheet has no physical sides, so that it mirrors', () => {
  const physical = /[{;](?:(?:margin|padding|border)-(?:left|right)[\w-]*:|(?:text-align|float):(?:left|right))[^;}]*/g
  expect(readFileSync('public/winnow.css', 'utf8').match(physical)).toBeNull()
})
