import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { Assets, Button, Card, KitProvider, render, themes } from 'winnow-ui'
import { visit } from '../support/browser.js'
import { createApp, listen } from '../support/server.js'

const linked = async (node) =>
  [...(await render(node)).matchAll(/href="\/winnow\/(.*?)-\w{10}\.css"/g)].map(([, name]) => name)

/** Without scripts, so whatever shows is there at the first paint. */
async function show(content, html) {
  const app = createApp({ html, head: <Assets themes={themes} /> }).get('/', (c) => c.render(content))
  return visit(await listen(app), { javaScriptEnabled: false })
}

const backgrounds = (page) =>
  page.locator('.wn-card').evaluateAll((cards) => cards.map((card) => getComputedStyle(card).backgroundColor))

const [WHITE, DARK, DIMMED, CONTRAST] = ['rgb(255, 255, 255)', 'rgb(13, 17, 23)', 'rgb(33, 40, 48)', 'rgb(1, 4, 9)']

test('only light and dark are in the base stylesheet, and the others are linked on request', async () => {
  expect(readFileSync('public/winnow.css', 'utf8')).not.toMatch(/dimmed|contrast\]|colorblind/)
  expect(await linked(<Assets />)).toEqual(['winnow'])
  expect(
    await linked(
      <KitProvider theme="dark_dimmed">
        <Assets themes={['dark', 'dark_dimmed', 'light_colorblind']} />
      </KitProvider>,
    ),
  ).toEqual(['winnow', 'theme-dark-dimmed', 'theme-light-colorblind'])
  await expect(render(<Assets themes={['sepia']} />)).rejects.toThrow(/Assets: there is no theme "sepia"/)
})

test('in every theme, every colour token has the value that Primer gives it', async () => {
  const primer = (name) =>
    readFileSync(`node_modules/@primer/primitives/dist/css/functional/themes/${name.replaceAll('_', '-')}.css`, 'utf8')
  const used = new Set(readFileSync('public/winnow.css', 'utf8').match(/--(?!wn-)[\w-]*olor[\w-]*(?=:)/g))
  const expected = themes.map((name) => {
    const values = Object.fromEntries([...primer(name).matchAll(/(--[\w-]+): (.*?);/g)].map(([, ...pair]) => pair))
    const resolve = (token) => values[token].replace(/var\((.*?)\)/, (_, other) => resolve(other))
    return [...used].map((token) => [token, resolve(token)])
  })
  expect(used.size).toBeGreaterThan(20)

  const page = await show(
    themes.map((name) => (
      <KitProvider theme={name}>
        <p>{name}</p>
      </KitProvider>
    )),
  )
  const wrong = await page.locator('wn-scope > p').evaluateAll(
    (probes, expected) =>
      probes.flatMap((probe, index) => {
        const paint = (colour) => {
          probe.style.backgroundColor = colour
          return getComputedStyle(probe).backgroundColor
        }
        return expected[index]
          .filter(([token, value]) => paint(`var(${token})`) !== paint(value))
          .map(([token]) => `${probe.textContent} ${token}`)
      }),
    expected,
  )
  expect(wrong).toEqual([])
})

test('auto follows the system, and any element can choose otherwise', async () => {
  const page = await show(
    <>
      <Card />
      <div data-color-mode="light">
        <Card />
      </div>
      <div data-color-mode="dark">
        <Card />
      </div>
      <div data-dark-theme="dark_high_contrast">
        <Card />
      </div>
      <div data-light-theme="light_colorblind">
        <Card />
      </div>
      <Card data-color-mode="dark" data-dark-theme="dark" />
    </>,
    { 'data-light-theme': 'light_high_contrast', 'data-dark-theme': 'dark_dimmed' },
  )
  expect(await backgrounds(page)).toEqual([WHITE, WHITE, DIMMED, WHITE, WHITE, DARK])
  await page.emulateMedia({ colorScheme: 'dark' })
  expect(await backgrounds(page)).toEqual([DIMMED, WHITE, DIMMED, CONTRAST, DIMMED, DARK])
})

test('a provider can go back to a base theme inside another', async () => {
  const page = await show(
    <KitProvider theme="dark_dimmed">
      <Card />
      <KitProvider theme="dark">
        <Card />
      </KitProvider>
    </KitProvider>,
  )
  expect(await backgrounds(page)).toEqual([DIMMED, DARK])
})

test('the nearest mode decides on sheets and targets, and auto goes by the screen', async () => {
  const page = await show(
    <>
      <Button>Auto</Button>
      <KitProvider mode="mobile">
        <Button>Mobile</Button>
        <div data-wn-mode="desktop">
          <Button>Desktop</Button>
        </div>
        <div data-wn-mode="auto">
          <Button>Auto again</Button>
        </div>
      </KitProvider>
    </>,
  )
  const modes = () =>
    page
      .getByRole('button')
      .evaluateAll((all) =>
        all.map((each) => `${each.offsetHeight} ${getComputedStyle(each).getPropertyValue('--wn-sheet')}`),
      )
  expect(await modes()).toEqual(['32 0', '44 1', '32 0', '32 0'])
  await page.setViewportSize({ width: 639, height: 800 })
  expect(await modes()).toEqual(['44 1', '44 1', '32 0', '44 1'])
})
