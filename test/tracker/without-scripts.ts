import { describe, expect, test } from 'vitest'
import { visit } from '../support/browser.js'
import { andLoad, button, expectSidebar, queryOf, titles } from './pages.js'
import { openIssue, post, valuesOf } from './support.js'

export function describeWithoutScripts(shared) {
  const open = (path) => visit(`${shared.origin}/issues${path}`, { javaScriptEnabled: false, reducedMotion: 'reduce' })
  const press = (page, name) => andLoad(page, button(page, name).click())
  const follow = (page, name) => andLoad(page, page.getByRole('link', { name }).click())
  const dialog = (page) => page.locator('dialog[open]')

  async function search(page, text) {
    await dialog(page)
      .getByPlaceholder(/^Filter/)
      .fill(text)
    await andLoad(page, page.keyboard.press('Enter'))
  }

  describe('without scripts', () => {
    test('a person searches, narrows, sorts, pages, saves the search and loads it', async () => {
      const page = await open('')
      await page.getByLabel('Search issues').fill('login')
      await andLoad(page, page.keyboard.press('Enter'))
      for (const [menu, row] of Object.entries({ Label: /^bug/, Sort: /^Most commented/ })) {
        await button(page, menu).click()
        await andLoad(page, dialog(page).getByRole('link', { name: row }).click())
      }
      await follow(page, /\d Closed/)
      const query = 'login label:bug sort:comments-desc state:closed'
      expect([queryOf(page), await page.locator('h1').textContent()]).toEqual([query, `Issues ${query}`])
      const first = await titles(page)
      await follow(page, 'Next')
      expect(await titles(page)).not.toEqual(first)

      await page.getByLabel('Save this search as').fill('Old login bugs')
      await andLoad(page, page.keyboard.press('Enter'))
      await follow(page, 'Assigned to me')
      await follow(page, 'Old login bugs')
      expect(await titles(page)).toEqual(first)
    })

    test('a whole page is labelled, after a search for the label, and one issue loses it again', async () => {
      const ids = await Promise.all([1, 2].map((n) => openIssue(shared.origin, { title: `Flock ${n}` })))
      const page = await open('?q=flock')
      await page.getByLabel('Select all issues on this page').check()
      await press(page, 'Add to selected')
      await page.getByText('Choose at least one label.').waitFor()
      for (const action of ['Add to selected', 'Remove from selected']) {
        if (action.startsWith('Remove')) await page.getByLabel(`Select #${ids[0]}`).check()
        await button(page, /^Choose labels/).click()
        await search(page, 'regr')
        await page.getByRole('checkbox', { name: /^regression/ }).check()
        await button(dialog(page), 'Close').click()
        await press(page, action)
      }
      await page.getByText('Removed labels from 1 issue.').waitFor()
      expect(await Promise.all(ids.map((id) => valuesOf(shared.database, 'issue_labels', id)))).toEqual([
        [],
        ['regression'],
      ])
    })

    test("the sidebar searches, creates and saves, and keeps someone else's change", async () => {
      const id = await openIssue(shared.origin, { title: 'Plain', labels: 'bug' })
      const page = await open(`/${id}`)
      await post(`${shared.origin}/issues/${id}/labels`, { labels: 'docs' })
      await button(page, 'Edit labels').click()
      await page.getByRole('checkbox', { name: /^bug/ }).uncheck()
      await search(page, 'quest')
      await page.getByRole('checkbox', { name: /^question/ }).check()
      await page.getByLabel('New label').fill('by hand')
      await press(page, 'Save')
      await expectSidebar(page, 'labels', ['by hand', 'docs', 'question'])

      await button(page, 'Edit assignees').click()
      await search(page, 'sample')
      await page.getByRole('checkbox', { name: /sample-user/ }).check()
      await press(page, 'Save')
      await expectSidebar(page, 'assignees', ['sample-user'])
      for (const [row, shown] of [
        [/^v2\.0/, ['v2.0']],
        ['None', []],
      ]) {
        await button(page, 'Edit milestone').click()
        await page.getByRole('radio', { name: row }).check()
        await press(page, 'Save')
        await expectSidebar(page, 'milestone', shown)
      }
    })

    test('an issue is opened through a search and an error, commented on and closed', async () => {
      const page = await open('/new')
      await page.getByLabel('Description').fill('Kept throughout')
      await button(page, /^Assignees/).click()
      await search(page, 'zoe okafor')
      await page.getByRole('checkbox', { name: /zoe-okafor/ }).check()
      await button(dialog(page), 'Close').click()
      await button(page, /^Labels/).click()
      await page.getByRole('textbox', { name: 'New label' }).fill('from the form')
      await button(dialog(page), 'Close').click()
      await press(page, 'Create issue')
      await page.getByRole('link', { name: 'Enter a title' }).waitFor()
      await page.getByRole('textbox', { name: 'Title' }).fill('No scripts needed')
      await press(page, 'Create issue')
      await expectSidebar(page, 'assignees', ['zoe-okafor'])
      await expectSidebar(page, 'labels', ['from the form'])

      await page.getByLabel('Add a comment').fill('Done')
      await press(page, 'Close issue')
      expect(await page.locator('#thread').innerText()).toMatch(/Kept throughout.*Done.*closed this/s)
      expect(await page.locator('.issue-status').innerText()).toMatch(/Closed.*1 comment/s)
    })
  })
}
