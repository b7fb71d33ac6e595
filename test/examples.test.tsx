import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { KitProvider } from 'winnow-ui'
import { axeViolations, visit } from './support/browser.js'
import { createApp, listen } from './support/server.js'
import { modules, mountExamples } from './theme/examples.js'

/** Every example on one page, because loading a page and axe costs more than checking it. */
async function visitExamples(settings, html) {
  const app = createApp({ htmx: true, html })
  const examples = mountExamples(app)
  app.get('/', (c) => c.render(<KitProvider {...settings}>{examples}</KitProvider>))
  const page = await visit(await listen(app), { reducedMotion: 'reduce' })
  expect(await page.locator('[data-example]').count()).toBe(examples.length)
  return page
}

/** The examples that are wider than their place, or whose dialog is once it is open. */
function findOverflow() {
  const sticksOut = (element) => {
    const { left, right } = element.getBoundingClientRect()
    return left < -1 || right > innerWidth + 1 || element.scrollWidth > element.clientWidth + 1
  }
  const opensTooWide = (dialog) => {
    dialog.showModal()
    for (const animation of dialog.getAnimations()) animation.finish()
    const tooWide = sticksOut(dialog)
    dialog.close()
    return tooWide
  }
  return [...document.querySelectorAll('[data-example], html')]
    .filter(
      (each) => sticksOut(each) || [...each.querySelectorAll('[data-example] dialog:not([open])')].some(opensTooWide),
    )
    .map((each) => each.dataset.example ?? 'the page')
}

async function overflowAt320(page) {
  await page.setViewportSize({ width: 320, height: 640 })
  return page.evaluate(findOverflow)
}

test('every component with a stylesheet has examples', () => {
  const folders = readdirSync('src/components', { withFileTypes: true }).filter((entry) => entry.isDirectory())
  const styled = folders
    .map(({ name }) => name)
    .filter((name) => ['view.tsx', 'style.css'].every((file) => readdirSync(`src/components/${name}`).includes(file)))
  const shown = modules.filter(({ examples }) => examples.length > 0).map(({ folder }) => folder)
  expect(styled.filter((name) => !shown.includes(name))).toEqual([])
})

describe('every example', { timeout: 180_000 }, () => {
  test('passes axe in light and dark, and fits 320 px', async () => {
    const page = await visitExamples({})
    expect.soft(await axeViolations(page), 'light').toEqual([])
    await page.emulateMedia({ colorScheme: 'dark' })
    await page.evaluate(() =>
      Promise.allSettled(
        document
          .getAnimations()
          .filter((each) => each instanceof CSSTransition)
          .map((each) => each.finished),
      ),
    )
    expect.soft(await axeViolations(page), 'dark').toEqual([])
    expect(await overflowAt320(page)).toEqual([])
  })

  test('passes axe in Arabic, right to left, and fits 320 px', async () => {
    const page = await visitExamples({ locale: 'ar' }, { lang: 'ar', dir: 'rtl' })
    await page.setViewportSize({ width: 320, height: 640 })
    expect.soft(await axeViolations(page)).toEqual([])
    expect(await overflowAt320(page)).toEqual([])
  })
})
