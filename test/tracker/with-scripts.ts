import { describe, expect, test } from 'vitest'
import { axeViolations, visit } from '../support/browser.js'
import { andLoad, button, expectSidebar, pick, queryOf, titles } from './pages.js'
import { openIssue, post, valuesOf } from './support.js'

export function describeWithScripts(shared) {
  const open = (path, options) => visit(`${shared.origin}/issues${path}`, options)

  describe('with scripts', () => {
    test('typing and the menus change the query, the heading, the URL and the rows, and Back undoes it', async () => {
      const page = await visit(shared.origin)
      const links = await page.locator('main a').evaluateAll((all) => all.map((link) => link.pathname))
      expect(links).toEqual(['/issues', '/cities', '/docs'])
      await andLoad(page, page.getByRole('main').getByRole('link', { name: 'Issues' }).click())
      const box = page.getByRole('combobox', { name: 'Search issues' })
      await box.fill('state:open cafe')
      await expect.poll(() => page.locator('h1').textContent()).toBe('Issues state:open cafe')
      expect(new Set(await page.locator('#results mark').allTextContents())).toEqual(new Set(['Café', 'café']))

      await pick(page, 'Label', 'doc', /^docs/)
      await expect.poll(() => queryOf(page)).toBe('state:open cafe label:docs')
      await pick(page, 'Sort', '', 'Oldest')
      await expect
        .poll(() => page.locator('h1').textContent())
        .toBe('Issues state:open cafe label:docs sort:created-asc')
      const numbers = await page
        .locator('.issue-row')
        .evaluateAll((rows) => rows.map((row) => Number(row.dataset.issue)))
      expect(numbers).toEqual(numbers.toSorted((a, b) => a - b))
      expect(await page.locator('.issue-row', { hasText: 'docs' }).count()).toBe(numbers.length)
      expect(await page.locator('#states').innerText()).toContain(`${numbers.length} Open`)

      await page.goBack()
      await expect.poll(() => page.locator('h1').textContent()).toBe('Issues state:open cafe label:docs')
      expect(await box.inputValue()).toBe('state:open cafe label:docs')
    })

    test('ticked issues are labelled in bulk, and the query stays', async () => {
      const [one, two, other] = await Promise.all(
        ['one', 'two', 'other'].map((n) => openIssue(shared.origin, { title: `Herd ${n}` })),
      )
      const page = await open('')
      await page.getByRole('combobox', { name: 'Search issues' }).fill('herd')
      await expect.poll(() => titles(page)).toHaveLength(3)
      await page.keyboard.press('Escape')
      for (const id of [one, two]) await page.getByLabel(`Select #${id}`).check()
      await pick(page, /^Choose labels/, 'secu', /^security/)
      await andLoad(page, button(page, 'Add to selected').click())
      await page.getByText('Labelled 2 issues.').waitFor()
      expect(queryOf(page)).toBe('herd')
      const labels = await Promise.all([one, two, other].map((id) => valuesOf(shared.database, 'issue_labels', id)))
      expect(labels).toEqual([['security'], ['security'], []])
    })

    test('the page filter narrows the rows, but hides none that is selected', async () => {
      const page = await open('')
      const shown = () => page.locator('.issue-row:visible').count()
      await page.locator('[name=issue]').first().check()
      await button(page, 'Filter this page').click()
      await page.keyboard.type('zzz')
      await expect.poll(shown).toBe(1)
      await page.getByLabel('Select all issues on this page').check()
      expect(await shown()).toBe(25)
    })

    test('the sidebar saves in place, creates a label, and shows what someone else changed', async () => {
      const id = await openIssue(shared.origin, { title: 'Edited', labels: 'bug' })
      const page = await open(`/${id}`)
      await page.getByLabel('Add a comment').fill('A draft')
      await post(`${shared.origin}/issues/${id}/labels`, { labels: 'docs' })
      await pick(page, 'Edit labels', 'Brand new', /Create/)
      await expectSidebar(page, 'labels', ['Brand new', 'bug', 'docs'])
      expect(await page.evaluate(() => document.activeElement.id)).toBe('labels-panel-button')
      await pick(page, 'Edit labels', 'bug', /^bug/)
      await expectSidebar(page, 'labels', ['Brand new', 'docs'])
      await pick(page, 'Edit assignees', 'zoe okafor', /zoe-okafor/)
      await expectSidebar(page, 'assignees', ['zoe-okafor'])
      await pick(page, 'Edit milestone', 'back', /Backlog/)
      await expectSidebar(page, 'milestone', ['Backlog'])
      expect(await page.locator('#latest').innerText()).toContain('set the milestone to Backlog')
      await button(page, 'Edit milestone').click()
      await button(page, 'Clear').click()
      await expectSidebar(page, 'milestone', [])
      expect(await page.getByLabel('Add a comment').inputValue()).toBe('A draft')
    })

    test('an edit that is taken back before its answer arrives is taken back', async () => {
      const id = await openIssue(shared.origin, { title: 'Hasty' })
      const page = await open(`/${id}`)
      let release: () => void
      const held = new Promise<void>((resolve) => (release = resolve))
      await page.route(`**/issues/${id}/labels`, (route) => held.then(() => route.continue()))
      await pick(page, 'Edit labels', 'docs', /^docs/)
      await pick(page, 'Edit labels', 'docs', /^docs/)
      release()
      await expect.poll(() => page.locator('#history').innerText()).toMatch(/added\s+docs.*removed\s+docs/s)
      await expectSidebar(page, 'labels', [])
      expect(await page.locator('#labels-panel').evaluate((panel) => panel.values)).toEqual([])
    })

    test('a refused new issue keeps what was entered', async () => {
      const page = await open('/new')
      await page.getByLabel('Description').fill('Kept')
      await pick(page, /^Labels/, 'doc', /^docs/)
      await andLoad(page, button(page, 'Create issue').click())
      await page.getByRole('link', { name: 'Enter a title' }).waitFor()
      expect(await axeViolations(page)).toEqual([])
      await page.getByRole('textbox', { name: 'Title' }).fill('Second try')
      await andLoad(page, page.keyboard.press('Enter'))
      expect(await page.locator('h1').textContent()).toMatch(/^Second try #\d+$/)
      expect(await page.locator('#thread').innerText()).toContain('Kept')
      await expectSidebar(page, 'labels', ['docs'])
    })

    test.each([
      ['light', 1280],
      ['dark', 375],
    ])('the list and an issue pass axe and fit, %s at %i px', async (colorScheme, width) => {
      const long = 'w'.repeat(50)
      const id = await openIssue(shared.origin, {
        title: long.repeat(5),
        body: long.repeat(9),
        'new-label': long,
        assignees: 'sample-user',
        milestone: 'v1.0',
      })
      for (const path of [`?q=${long}`, `/${id}`]) {
        const page = await open(path, { colorScheme, viewport: { width, height: 800 } })
        expect(await axeViolations(page)).toEqual([])
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width)
      }
    })
  })
}
