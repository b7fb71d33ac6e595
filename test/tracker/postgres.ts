import { createServer, request } from 'node:http'
import { describe, expect, onTestFinished, test } from 'vitest'
import { visit } from '../support/browser.js'
import { expectSidebar, pick } from './pages.js'
import { databaseProxy, openIssue, post, textAt, valuesOf } from './support.js'

/** A loopback port that hands requests to each origin in turn. */
async function balancer(origins) {
  let requests = 0
  const server = createServer((incoming, outgoing) => {
    const { url, method, headers } = incoming
    // Pictures would disturb the turns.
    const turn = url.includes('/avatars/') ? 0 : requests++
    const forwarded = request(origins[turn % origins.length] + url, { method, headers }, (answer) => {
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers))
    })
    incoming.pipe(forwarded.on('error', () => outgoing.destroy()))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

export function describePostgres(shared) {
  async function start(env) {
    const demo = shared.database.start([], env)
    onTestFinished(() => demo.stop())
    return demo.ready()
  }

  describe('two processes', () => {
    test("one browser's requests alternate between them", async () => {
      const origin = await balancer([shared.origin, await start()])
      const page = await visit(`${origin}/issues/new`)
      await page.getByRole('textbox', { name: 'Title' }).fill('Served by turns')
      await page.getByRole('button', { name: 'Create issue' }).click()
      await page.getByText(/Opened issue #\d+/).waitFor()
      await page.waitForLoadState()
      await pick(page, 'Edit labels', 'two servers', /Create/)
      await expectSidebar(page, 'labels', ['two servers'])
      await pick(page, 'Edit assignees', 'sample', /sample-user/)
      await expectSidebar(page, 'assignees', ['sample-user'])

      await page.goto(`${origin}/issues?q=label:"two servers" assignee:@me`)
      await page.getByLabel('Save this search as').fill('Both')
      await page.keyboard.press('Enter')
      await page.getByRole('link', { name: 'Both', exact: true }).waitFor()
      for (const each of [1, 2]) {
        await page.goto(`${origin}/issues?visit=${each}`)
        await page.getByRole('link', { name: 'Both', exact: true }).click()
        await expect.poll(() => page.locator('.issue-title').allTextContents()).toEqual(['Served by turns'])
      }
    })

    test('labels and comments that reach both at once are all kept', async () => {
      const origins = [shared.origin, await start()]
      const id = await openIssue(shared.origin, { title: 'Raced' })
      const labels = ['bug', 'design', 'docs', 'i18n', 'question', 'security']
      await Promise.all(
        labels.flatMap((label, n) => [
          post(`${origins[n % 2]}/issues/${id}/labels`, { labels: label }),
          post(`${origins[n % 2]}/issues/${id}/comments`, { comment: label }),
        ]),
      )
      expect(await valuesOf(shared.database, 'issue_labels', id)).toEqual(labels)
      expect(await textAt(`${origins[1]}/issues/${id}`)).toContain('6 comments')
    })
  })

  describe('with the database down', () => {
    test('the demo starts, the tracker answers 503, and its page comes back by itself', async () => {
      const proxy = await databaseProxy(shared.database.url)
      proxy.cut()
      const origin = await start({ DATABASE_URL: proxy.url })
      expect((await fetch(`${origin}/cities`)).status).toBe(200)
      const page = await visit(`${origin}/issues`, { javaScriptEnabled: false })
      expect(await page.locator('h1').textContent()).toBe('The database is unavailable')
      proxy.restore()
      await page.locator('.issue-row').first().waitFor()

      proxy.cut()
      for (const path of ['', '/1', '/new', '/people', '/suggest?q=label:']) {
        const { status, headers } = await fetch(`${origin}/issues${path}`)
        expect([path, status, headers.get('Retry-After')]).toEqual([path, 503, '5'])
      }
      proxy.restore()
      expect((await fetch(`${origin}/issues`)).status).toBe(200)
    })

    test('a write that is cut off halfway says so, leaves nothing, and can be retried', async () => {
      const proxy = await databaseProxy(shared.database.url)
      const origin = await start({ DATABASE_URL: proxy.url })
      const id = await openIssue(origin, { title: 'Interrupted' })
      const page = await visit(`${origin}/issues/${id}`)
      proxy.cutAt('insert into "events"')
      await pick(page, 'Edit labels', 'docs', /^docs/)
      await page.getByText('The database is unavailable').waitFor()
      expect(await valuesOf(shared.database, 'issue_labels', id)).toEqual([])

      proxy.restore()
      await page.getByRole('button', { name: 'Retry' }).click()
      await expectSidebar(page, 'labels', ['docs'])
    })

    test('a database that does not exist stops the start, with the reason', async () => {
      const demo = shared.database.start([], {
        DATABASE_URL: shared.database.url.replace('winnow_tracker_', 'winnow_missing_'),
      })
      expect([await demo.exited, demo.output()]).toEqual([1, expect.stringMatching(/DATABASE_URL.*does not exist/)])
    })
  })
}
