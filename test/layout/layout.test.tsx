import { readFileSync } from 'node:fs'
import { transform } from 'lightningcss'
import { expect, test } from 'vitest'
import { between, breakpoints, Container, down, Grid, GridItem, only, render, Stack, up } from 'winnow-ui'
import { visit } from '../support/browser.js'
import { createApp, listen } from '../support/server.js'

async function show(content, html) {
  const app = createApp({ html }).get('/', (c) => c.render(content))
  return visit(await listen(app), { javaScriptEnabled: false })
}

async function at(page, width, measure) {
  await page.setViewportSize({ width, height: 800 })
  return page.evaluate(measure)
}

/** How many twelfths of its parent each element with an id covers. */
const twelfths = () =>
  [...document.querySelectorAll('[id]')].map((each) =>
    Math.round((12 * each.offsetWidth) / each.parentElement.offsetWidth),
  )

test('the helpers and the grid switch at the same pixel', async () => {
  expect(breakpoints).toEqual({ sm: 640, md: 768, lg: 1024, xl: 1280, '2xl': 1536 })
  const page = await show(
    <Grid gap="none">
      <GridItem id="a" span={{ sm: 10, md: 8, lg: 6, xl: 4, '2xl': 2 }} />
    </Grid>,
  )
  const queries = [up('md'), down('md'), only('md'), between('sm', 'lg'), only('2xl')]
  const seen = []
  for (const width of [639, 640, 767, 768, 1023, 1024, 1280, 1535, 1536]) {
    const [span] = await at(page, width, twelfths)
    const matches = await page.evaluate(
      (all) => all.map((query) => Number(matchMedia(query).matches)).join(''),
      queries,
    )
    seen.push(`${width} ${span} ${matches}`)
  }
  expect(seen).toEqual([
    '639 12 01000',
    '640 10 01010',
    '767 10 01010',
    '768 8 10110',
    '1023 8 10110',
    '1024 6 10000',
    '1280 4 10000',
    '1535 4 10000',
    '1536 2 10001',
  ])
})

test('an app’s CSS build can use the breakpoints', () => {
  const css = `${readFileSync('public/breakpoints.css', 'utf8')}@media (--between-sm-lg){a{top:0}}`
  const { code } = transform({
    code: Buffer.from(css),
    minify: true,
    drafts: { customMedia: true },
    targets: { chrome: 120 << 16 },
  })
  expect(String(code)).toBe('@media (640px<=width<1024px){a{top:0}}')
})

test('by container, a grid goes by its own room, and nested ones do not inherit its values', async () => {
  const page = await show(
    <Grid gap="none">
      <GridItem span={{ base: 4, '2xl': 6 }}>
        <Grid by="container" gap="none">
          <GridItem id="by-container" span={{ sm: 6 }}>
            <Grid gap="none" columns={{ md: 4 }}>
              <p id="one-column" />
              <GridItem id="whole-row" />
            </Grid>
          </GridItem>
        </Grid>
      </GridItem>
    </Grid>,
  )
  expect(await at(page, 1280, twelfths)).toEqual([12, 3, 12])
  expect(await at(page, 1600, twelfths)).toEqual([6, 3, 12])
})

test('a stack changes direction and gap, and a row starts at the right in right-to-left', async () => {
  const page = await show(
    <Stack gap="spacious">
      <Stack direction={{ md: 'row' }} gap={{ md: 'tight' }}>
        <b id="a">a</b>
        <b id="b">b</b>
      </Stack>
    </Stack>,
    { dir: 'rtl' },
  )
  const gaps = () => {
    const [a, b] = ['a', 'b'].map((id) => document.getElementById(id).getBoundingClientRect())
    return { across: Math.round(a.left - b.right), down: Math.round(b.top - a.bottom) }
  }
  expect((await at(page, 767, gaps)).down).toBe(16)
  expect((await at(page, 768, gaps)).across).toBe(4)
})

test('a container is centred, and twelve wide gaps fit a narrow one', async () => {
  const page = await show(
    <Container id="box" size="sm">
      <Grid gap="spacious">
        <GridItem span={1} start={12}>
          <hr />
        </GridItem>
      </Grid>
    </Container>,
  )
  expect(await page.locator('#box').boundingBox()).toMatchObject({ x: 320, width: 640 })
  expect(await at(page, 240, () => document.documentElement.scrollWidth)).toBe(240)
})

test('values that the stylesheet lacks are refused', async () => {
  await expect(render(<GridItem span={13} />)).rejects.toThrow('GridItem: there is no span 13')
  await expect(render(<Stack gap={{ xs: 'none' }} />)).rejects.toThrow('Stack: there is no breakpoint "xs"')
  await expect(render(<Stack as="script" />)).rejects.toThrow('there is no element "script"')
  await expect(render(<Container size="huge" />)).rejects.toThrow('there is no size "huge"')
  expect(() => up('constructor')).toThrow('up: there is no breakpoint')
  expect(() => between('lg', 'sm')).toThrow('Give the narrower first')
})
