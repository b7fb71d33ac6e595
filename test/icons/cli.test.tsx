import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { serveStatic } from '@hono/node-server/serve-static'
import { compile } from 'sass'
import { describe, expect, test } from 'vitest'
import { Icon, registerIcons } from 'winnow-ui'
import { loadIconPack, loadIconSprite } from 'winnow-ui/icons'
import { axeViolations, visit } from '../support/browser.js'
import { createApp, listen } from '../support/server.js'
import { exported } from './exports.js'
import { centerColor, colorsAt, folderWith, gradient, SQUARE, winnow } from './support.js'

const BUILD = ['icons', 'build', 'in', '--pack', 'acme', '--out', 'out']
const read = (...path) => readFileSync(join(...path), 'utf8')
const snapshot = (folder) => readdirSync(folder, { recursive: true }).sort()

describe('the command line', () => {
  test('help lists the commands, and a command its flags', async () => {
    expect(await winnow(['--help'])).toMatchObject({ code: 0, stdout: expect.stringContaining('icons clean FILE') })
    expect(await winnow(['icons', 'build', '-h'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('--pattern'),
    })
  })

  test.each([
    ['icons biuld', 'Did you mean "icons build"?'],
    ['icons clean --wirte a.svg', 'Did you mean "--write"?'],
    ['icons build in --pack --out out', '--pack needs a value'],
    ['icons search x --limit none', 'whole number'],
  ])('"%s" is a usage error', async (line, message) => {
    expect(await winnow(line.split(' '))).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) })
  })
})

describe('icons clean', () => {
  test('it prints the cleaned file, and replaces it only with --write', async () => {
    const folder = folderWith({ 'My icon.SVG': exported['UTF-16'] })
    const { code, stdout } = await winnow(['icons', 'clean', 'My icon.SVG'], folder)
    expect([code, stdout]).toEqual([0, expect.stringMatching(/^<svg .*currentColor.*<\/svg>\n$/)])
    expect(readFileSync(join(folder, 'My icon.SVG'))).toEqual(exported['UTF-16'])
    await winnow(['icons', 'clean', '--write', 'My icon.SVG'], folder)
    expect(read(folder, 'My icon.SVG')).toBe(stdout)
    expect(snapshot(folder)).toEqual(['My icon.SVG'])
  })

  test('every bad file is named, and no file changes', async () => {
    const folder = folderWith({ 'good.svg': exported.sketch, 'bad.svg': '<svg' })
    const result = await winnow(['icons', 'clean', '--write', 'good.svg', 'bad.svg', 'gone.svg'], folder)
    expect(result).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(/^bad\.svg: .*\ngone\.svg: /) })
    expect(read(folder, 'good.svg')).toBe(exported.sketch)
  })
})

describe('icons build', () => {
  const sources = {
    'in/Big Square.svg': SQUARE,
    'in/brand/red.svg': gradient('#f00'),
    'in/brand/blue.svg': gradient('#00f'),
  }

  test('its modules are typed, and they, pack.json and the sprite all hold the pack', async () => {
    // Inside the package, where its own name resolves.
    const folder = folderWith(sources, '.cache')
    expect((await winnow([...BUILD, '--license', 'MIT', '--pack-version', '2.0.0'], folder)).code).toBe(0)
    const load = async (path) => (await import(pathToFileURL(join(folder, 'out', path)).href)).default
    const pack = await load('index.js')
    expect(pack).toMatchObject({ format: 1, id: 'acme', license: 'MIT', version: '2.0.0' })
    expect(await loadIconPack(join(folder, 'out'))).toEqual(pack)
    expect((await loadIconSprite(join(folder, 'out/sprite.svg'), { id: 'acme' })).icons).toHaveLength(3)
    registerIcons(pack)
    expect(String(Icon({ icon: await load('icons/big-square.js') }))).toBe(String(Icon({ icon: 'acme:big-square' })))

    writeFileSync(
      join(folder, 'use.ts'),
      `import type { IconRef } from 'winnow-ui'
      import type { IconName } from './out/index.js'
      import red from './out/icons/red.js'
      export const good: [IconRef, IconName] = [red, 'acme:red']
      export const bad: IconName = 'acme:green'`,
    )
    const flags = ['--ignoreConfig', '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext']
    const { stdout } = spawnSync(process.execPath, [
      'node_modules/typescript/bin/tsc',
      ...flags,
      join(folder, 'use.ts'),
    ])
    expect(String(stdout).trim().split('\n')).toEqual([expect.stringContaining('"acme:green"')])
  })

  test('its preview, classes and Sass mixin work under a strict CSP', async () => {
    const scss = `@use "out/icons" with ($path: "out");
      b::after { @include icons.icon(big-square, 48px, #00f) } i::before { @include icons.icon("red", 48px) }
      b, i, u { display: inline-flex; font-size: 48px; color: #0f0 }`
    const folder = folderWith({ ...sources, 'app.scss': scss })
    await winnow(BUILD, folder)
    writeFileSync(join(folder, 'app.css'), compile(join(folder, 'app.scss')).css)
    const app = createApp({ head: ['/app.css', '/out/icons.css'].map((href) => <link rel="stylesheet" href={href} />) })
    app.get('/', (c) => c.render([<b />, <i />, <u class="icon-acme--big-square" />]))
    app.use(serveStatic({ root: folder }))
    const origin = await listen(app)
    const page = await visit(origin)
    await expect.poll(() => colorsAt(page.locator('b'), [0.5, 0.5], [0.05, 0.5])).toEqual(['#0000ff', '#ffffff'])
    await expect.poll(() => centerColor(page.locator('i'))).toBe('#ff0000')
    await expect.poll(() => colorsAt(page.locator('u'), [0.5, 0.5], [0.05, 0.5])).toEqual(['#00ff00', '#ffffff'])

    await page.goto(`${origin}/out/preview.html`)
    expect(await page.locator('code').allTextContents()).toEqual(['acme:big-square', 'acme:blue', 'acme:red'])
    expect(await centerColor(page.locator('[data-icon="acme:red"]'))).toBe('#ff0000')
    expect(await axeViolations(page)).toEqual([])
  })

  test('two files with one name are an error that names both, and nothing is written', async () => {
    const folder = folderWith({ 'in/Café.svg': SQUARE, 'in/old/cafe.SVG': SQUARE })
    const { code, stderr } = await winnow(BUILD, folder)
    expect([code, stderr]).toEqual([1, expect.stringMatching(/cafe\.SVG.*Café\.svg/)])
    expect(existsSync(join(folder, 'out'))).toBe(false)
  })

  test('a rebuild removes only its own stale files, and a failed one changes nothing', async () => {
    const folder = folderWith({ ...sources, 'out/svg/mine.svg': SQUARE })
    await winnow(BUILD, folder)
    const before = snapshot(join(folder, 'out'))
    rmSync(join(folder, 'in/brand/red.svg'))
    writeFileSync(join(folder, 'in/zero.svg'), '<svg><g>')
    expect(await winnow(BUILD, folder)).toMatchObject({ code: 1, stderr: expect.stringContaining('zero.svg') })
    expect(snapshot(join(folder, 'out'))).toEqual(before)
    rmSync(join(folder, 'in/zero.svg'))
    await winnow(BUILD, folder)
    expect(snapshot(join(folder, 'out'))).toEqual(before.filter((path) => !path.includes('red.')))
    expect(before).toContain(join('svg', 'mine.svg'))
  })

  test('it does not replace a file that it did not write', async () => {
    const folder = folderWith({ ...sources, 'out/index.js': 'mine' })
    expect(await winnow(BUILD, folder)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('index.js: it is in the way'),
    })
    expect(snapshot(join(folder, 'out'))).toEqual(['index.js'])
  })

  test('a long run shows its progress', async () => {
    const folder = folderWith(Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`in/${n}.svg`, SQUARE])))
    expect((await winnow(BUILD, folder)).stderr).toMatch(/Cleaning 100\/200\n.*Built 200 icons/s)
  })
})

describe('icons search', () => {
  test('it finds Octicons by keyword, and fails when nothing matches', async () => {
    expect((await winnow(['icons', 'search', 'magnifying'])).stdout).toMatch(/^octicon:search +magnifying, glass$/m)
    expect(await winnow(['icons', 'search', 'qqqqq'])).toMatchObject({ code: 1, stdout: '' })
  })

  test('it searches other packs, by alias too', async () => {
    const { stdout } = await winnow([
      'icons',
      'search',
      'house',
      '--in',
      'node_modules/@iconify-json/mdi',
      '--json',
      '--limit=500',
    ])
    expect(JSON.parse(stdout).map(({ icon }) => icon)).toContain('mdi:home')
  })
})
