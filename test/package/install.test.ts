import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { pack } from '../../scripts/pack.js'
import { visit } from '../support/browser.js'

const readme = readFileSync('README.md', 'utf8')
const block = (language) => readme.match(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's'))[1]
const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))

function emptyApp() {
  const folder = mkdtempSync(join(tmpdir(), 'winnow-app-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  const run = (command, ...args) =>
    promisify(execFile)(command, args, { cwd: folder }).then(
      ({ stdout }) => stdout,
      (error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
    )
  const install = (own, ...names) =>
    run(
      'npm',
      'install',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
      own,
      ...names.map((name) => `${name}@${devDependencies[name]}`),
    )
  return { folder, run, install }
}

test('the README’s example type-checks and runs from the tarball in an empty folder', {
  timeout: 300_000,
}, async () => {
  const { folder, run, install } = emptyApp()
  await install(pack(folder), 'hono', '@hono/node-server', 'tsx', '@types/node')
  writeFileSync(join(folder, 'app.tsx'), block('tsx'))
  writeFileSync(join(folder, 'tsconfig.json'), block('json'))
  await run(process.execPath, resolve('node_modules/typescript/bin/tsc'), '--noEmit')
  await run(process.execPath, '-e', "import('winnow-ui/elements').then((all) => all.SelectPanelElement.name)")

  const server = spawn(process.execPath, ['--import', 'tsx', 'app.tsx'], {
    cwd: folder,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => void server.kill())
  const [origin] = await once(server.stdout, 'data')
  const page = await visit(`${origin}`.trim())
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
  const { run, install } = emptyApp()
  await install(`git+file://${resolve('.')}`, 'hono')
  const script = "import { render, Octicon } from 'winnow-ui'; console.log(await render(Octicon({ icon: 'x' })))"
  expect(await run(process.execPath, '--input-type=module', '-e', script)).toContain('octicon-x')
})
