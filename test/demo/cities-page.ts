import { describe, expect, test } from 'vitest'
import { axeViolations, visit } from '../support/browser.js'

const names = (page) => page.locator('#results tbody th > :first-child').allTextContents()
const box = (page) => page.getByLabel('Search cities')
const received = (page) => page.locator('#received dd').allTextContents()
const open = (page, title) => page.getByRole('button', { name: new RegExp(`^${title}`) }).click()
const submit = (page) => Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Submit' }).click()])

export function describeCitiesPage(urlOf) {
  describe('/cities', () => {
    test('a newcomer finds São Paulo, ticks Tromsø and Zürich in two searches, and the server gets both', async () => {
      const page = await visit(urlOf('/'))
      await page.getByRole('main').getByRole('link', { name: 'Cities' }).click()
      await page.waitForLoadState()
      await box(page).pressSequentially('country:BR population:>1m sao')
      await expect.poll(() => names(page)).toEqual(['São Paulo'])
      await expect.poll(() => new URL(page.url()).searchParams.get('q')).toBe('country:BR population:>1m sao')
      expect(await page.locator('#result-count').textContent()).toBe('1 city')
      await box(page).blur()

      await open(page, 'Cities')
      await page.keyboard.type('tromso')
      await page.getByRole('option', { name: 'Tromsø' }).click()
      await page.getByPlaceholder('Search all cities').fill('zurich')
      await page.getByRole('option', { name: /^Zürich Z/ }).click()
      await page.keyboard.press('Escape')
      await open(page, 'Country')
      await page.keyboard.type('norw')
      await page.getByRole('option', { name: 'Norway' }).click()
      await open(page, 'Sort order')
      await page.getByRole('option', { name: 'By name' }).click()
      await submit(page)

      expect(await received(page)).toEqual(['Tromsø 3133895', 'Zürich 2657896', 'Norway NO', 'By name name'])
      expect(await names(page)).toEqual(['São Paulo'])
      expect(await axeViolations(page)).toEqual([])
    })

    test('the same works with scripts off', async () => {
      const page = await visit(urlOf('/cities'), { javaScriptEnabled: false })
      const pressEnter = (field) => Promise.all([page.waitForEvent('load'), field.press('Enter')])
      await box(page).fill('country:BR population:>1m sao')
      await pressEnter(box(page))
      expect(await names(page)).toEqual(['São Paulo'])

      await open(page, 'Cities')
      for (const [query, name] of Object.entries({ tromso: /^Tromsø/, zurich: /^Zürich Z/ })) {
        await page.getByPlaceholder('Search all cities').fill(query)
        await pressEnter(page.getByPlaceholder('Search all cities'))
        expect(await received(page)).toEqual([])
        await page.getByRole('checkbox', { name }).check()
      }
      await page.getByRole('button', { name: 'Close' }).click()
      await open(page, 'Country')
      await page.getByRole('radio', { name: 'Albania' }).check()
      await page.keyboard.press('Escape')
      await submit(page)
      expect(await received(page)).toEqual(['Tromsø 3133895', 'Zürich 2657896', 'Albania AL', 'Largest first largest'])
    })

    test('Next and Previous page through a query without a gap or a repeat', async () => {
      const page = await visit(urlOf('/cities?q=is:capital+population:>2m'), { javaScriptEnabled: false })
      const follow = (rel) => Promise.all([page.waitForEvent('load'), page.locator(`a[rel=${rel}]`).click()])
      const pages = [await names(page)]
      while (await page.locator('a[rel=next]').count()) {
        await follow('next')
        pages.push(await names(page))
      }
      expect(pages.length).toBeGreaterThan(1)
      expect(await page.locator('#result-count').textContent()).toBe(`${new Set(pages.flat()).size} cities`)
      expect(new Set(pages.flat()).size).toBe(pages.flat().length)
      await follow('prev')
      expect(await names(page)).toEqual(pages.at(-2))
    })

    test('typing on a later page starts from the first, and Back returns', async () => {
      const page = await visit(urlOf('/cities?after=50'))
      const before = await names(page)
      await box(page).fill('country:NO')
      await expect.poll(async () => (await names(page))[0]).toBe('Oslo')
      expect(page.url()).not.toContain('after')
      await page.goBack()
      await expect.poll(() => names(page).catch(() => [])).toEqual(before)
      expect(await box(page).inputValue()).toBe('')
    })

    test('the box suggests countries by name', async () => {
      const page = await visit(urlOf('/cities'))
      await box(page).pressSequentially('country:braz')
      await page.getByRole('option', { name: 'Brazil' }).click()
      expect((await box(page).inputValue()).trim()).toBe('country:BR')
      await expect.poll(async () => (await names(page))[0]).toBe('São Paulo')
    })

    test('markup in a query stays text', async () => {
      const query = '"><script>alert(1)</script>'
      const page = await visit(urlOf(`/cities?${new URLSearchParams({ q: query })}`))
      expect(await box(page).inputValue()).toBe(query)
      expect(await page.locator('body script').count()).toBe(0)
      expect(await page.getByText('No cities match').isVisible()).toBe(true)
    })

    test.each(['/', '/cities', '/cities?q=population:many', '/nowhere'])(
      '%s passes axe and fits a phone, in the dark',
      async (path) => {
        const page = await visit(urlOf(path), { viewport: { width: 320, height: 700 }, colorScheme: 'dark' })
        expect(await axeViolations(page)).toEqual([])
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
      },
    )
  })
}
