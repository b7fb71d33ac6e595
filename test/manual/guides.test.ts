import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { build } from 'esbuild'
import { expect, onTestFinished, test } from 'vitest'
import { render } from 'winnow-ui'
import { visit } from '../support/browser.js'
import { listen } from '../support/server.js'

/** Compiles a guide's first tsx block, and gives the path of the result. */
async function compile(guide) {
  const [, contents] = readFileSync(`docs/${guide}.md`, 'utf8').match(/```tsx\n(.*?)```/s)
  const outfile = resolve(`.cache/guides/${guide}.mjs`)
  await build({ stdin: { contents, loader: 'tsx' }, jsx: 'automatic', jsxImportSource: 'hono/jsx', outfile })
  return outfile
}

test('the first guide’s app does what the guide says', async () => {
  const server = spawn(process.execPath, [await compile('first-panel')], {
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => void server.kill())
  const page = await visit(`${await once(server.stdout, 'data')}`.trim())
  await page.getByRole('button', { name: 'Assignees' }).click()
  await page.keyboard.type('gra')
  await page.getByRole('option', { name: 'Grace Hopper' }).click()
  await page.keyboard.press('Escape')
  await page.getByRole('button', { name: 'Assign', exact: true }).click()
  await expect.poll(() => page.getByText('Assigned:').allInnerTexts()).toEqual(['Assigned: ada, grace'])
})

test('the htmx guide’s panel saves as it closes, and keeps an error page out', async () => {
  const { app } = await import(await compile('htmx'))
  const page = await visit(await listen(app))
  async function tick(name) {
    await page.getByRole('button', { name: 'Labels' }).first().click()
    await page.getByRole('option', { name }).click()
    await page.keyboard.press('Escape')
  }
  const applied = () => page.locator('#applied .wn-label').allInnerTexts()
  await tick('docs')
  await expect.poll(applied).toEqual(['bug', 'docs'])
  await page.getByText('The labels were saved.').first().waitFor()
  await page.route('**/labels', (route) => route.fulfill({ status: 500, body: 'Broken' }))
  await tick('feature')
  await page.getByRole('button', { name: 'Retry' }).waitFor()
  expect(await applied()).toEqual(['bug', 'docs'])
})

test('the deploying guide’s app serves the files that it links', async () => {
  const { app, head } = await import(await compile('deploying'))
  const [, url] = (await render(head)).match(/src="(\/admin\/.*?)"/)
  expect((await app.request(url)).status).toBe(200)
})
