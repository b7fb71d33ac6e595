import { expect, test } from 'vitest'
import { Avatar, Label, render } from 'winnow-ui'
import { visit } from '../support/browser.js'
import { firefoxTest, visitInFirefox } from '../support/firefox.js'
import { createApp, listen } from '../support/server.js'

const serve = (content) => listen(createApp().get('/', (c) => c.render(content)))

function luminance(colour) {
  const [red, green, blue] = colour
    .match(/\d+/g)
    .map((byte) => byte / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

function contrast(...colours) {
  const [darker, lighter] = colours.map(luminance).sort((a, b) => a - b)
  return (lighter + 0.05) / (darker + 0.05)
}

test('under a strict policy a label has its colour, and text with a contrast of 4.5:1', async () => {
  const steps = [...'0369cf']
  const colours = [
    ...steps.flatMap((red) => steps.flatMap((green) => steps.map((blue) => `#${red}${green}${blue}`))),
    ...[
      '#767676',
      '#777777',
      '#D73A4A',
      'RebeccaPurple',
      'rgb(10, 200, 30)',
      'rgb(100% 0% 40%)',
      'hsl(210 60% 40%)',
      'hsl(-30deg, 100%, 80%)',
    ],
  ]
  const page = await visit(
    await serve(
      colours.map((color) => (
        <Label color={color} title={color}>
          text
        </Label>
      )),
    ),
  )
  const labels = await page.locator('.wn-label').evaluateAll((all) =>
    all.map((label) => {
      const rect = label.querySelector('rect')
      label.style.outlineColor = label.title
      const { color, outlineColor } = getComputedStyle(label)
      const covers = Math.abs(rect.getBoundingClientRect().width - label.offsetWidth) < 1
      return { ink: color, asked: outlineColor, fill: getComputedStyle(rect).fill, covers }
    }),
  )
  expect(labels).toHaveLength(colours.length)
  expect(
    labels.filter(({ ink, asked, fill, covers }) => !covers || fill !== asked || contrast(ink, fill) < 4.5),
  ).toEqual([])
})

test.each(['url(/track)', 'red;top:0', '#12345', 'constructor', 'rgb(1,2)', 'rgb(a,b,c)', ''])(
  'a label with the colour %j is a plain label',
  async (color) => {
    expect(await render(<Label color={color}>bug</Label>)).toBe(await render(<Label>bug</Label>))
  },
)

const avatars = (
  <p>
    <Avatar id="none" name="Ada Lovelace" size={96} />
    <Avatar id="broken" name="Ada Lovelace" size={96} src="/missing.png" />
    <Avatar id="blank" name="" size={96} />
  </p>
)

/** A picture of the middle of each avatar, away from its smoothed edge. */
async function expectInitials(page) {
  await page.waitForFunction(() => document.querySelector('img').complete)
  const middle = async (id) => {
    const { x, y } = await (await page.$(id)).boundingBox()
    return Buffer.from(await page.screenshot({ clip: { x: x + 16, y: y + 16, width: 64, height: 64 } })).toString(
      'base64',
    )
  }
  expect(await middle('#broken')).toBe(await middle('#none'))
  expect(await middle('#broken')).not.toBe(await middle('#blank'))
}

test('a picture that fails to load gives way to the initials', async () => {
  await expectInitials(await visit(await serve(avatars)))
})

firefoxTest('a picture that fails to load gives way to the initials in Firefox', async () => {
  await expectInitials(await visitInFirefox(await serve(avatars)))
})
