import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { pack } from '../../scripts/pack.js'
import { visit } from '../support/browser.js'
import { install, run, start } from './commands.js'

const readme = readFileSync('README.md', 'utf8')
const block = (language) => readme.match(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's'))[1]
const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))

function emptyApp() {
  const folder = mkdtempSync(join(tmpdir(), 'winnow-app-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  return folder
}

const withVersions = (...names) => names.map((name) => `${name}@${devDependencies[name]}`)

test('the README’s example type-checks and runs from the tarball in an empty folder', {
  timeout: 300_000,
}, async () => {
  const folder = emptyApp()
  await install(folder, pack(folder), ...withVersions('hono', '@hono/node-server', 'tsx', '@types/node'))
  writeFileSync(join(folder, 'app.tsx'), block('tsx'))
  writeFileSync(join(folder, 'tsconfig.json'), block('json'))
  await run(folder, process.execPath, resolve('node_modules/typescript/bin/tsc'), '--noEmit')
  await run(folder, process.execPath, '-e', "import('winnow-ui/elements').then((all) => all.SelectPanelElement.name)")

  const page = await visit(await start(folder, process.execPath, '--import', 'tsx', 'app.tsx'))
  await page.getByRole('combobox').pressSequentially('assignee:gr')
  await page.getByRole('option', { name: 'Grace Hopper' }).click()
  await page.keyboard.press('Enter')
  await expect.poll(() => page.locator('main > ul').allInnerTexts()).toEqual(['Slow search'])
  await page.waitForLoadState()
  await page.getByRole('button', { name: 'Assignees' }).click()
  await page.getByRole('option', { name: 'Ada Lovelace' }).click()
  await page.keyboard.press('Escape')
  const [response] = await Promise.all([
    page.waitForResponse('**/*'),
    page.getByRole('button', { name: 'Save' }).click(),
  ])
  expect(await response.json()).toEqual([{ value: 'ada', label: 'Ada Lovelace' }])
})

test.runIf(existsSync('.git'))('the last commit installs from a git URL', { timeout: 400_000 }, async () => {
  const folder = emptyApp()
  await install(folder, `git+file://${resolve('.')}`, ...withVersions('hono'))
  const script = "import { render, Octicon } from 'winnow-ui'; console.log(await render(Octicon({ icon: 'x' })))"
  expect(await run(folder, process.execPath, '--input-type=module', '-e', script)).toContain('octicon-x')
})
