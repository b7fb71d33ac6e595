import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { Button, Icon, iconPacks, iconSource, registerIcons, render, searchIcons } from 'winnow-ui'
import { loadIconFolder, loadIconFont, loadIconImages, loadIconify, loadIconSprite } from 'winnow-ui/icons'
import { differingPictures, folderWith, SQUARE, svg, XMLNS } from './support.js'

const LUCIDE = 'node_modules/lucide-static'
const draw = (icon, props) => String(Icon({ icon, ...props }))
const asFile = (icon, props) => draw(icon, props).replace('<svg', `<svg ${XMLNS}`)
const names = (pack) => pack.icons.map(({ name }) => name)
const fileWith = (name, content) => join(folderWith({ [name]: content }), name)

describe('a folder', () => {
  test("Lucide's loads with its licence, version and keywords, and its icons go wherever an icon does", async () => {
    const pack = await loadIconFolder(`${LUCIDE}/icons`, { id: 'lucide', keywords: `${LUCIDE}/tags.json` })
    registerIcons(pack)
    const { version } = JSON.parse(readFileSync(`${LUCIDE}/package.json`, 'utf8'))
    expect(iconPacks().find(({ id }) => id === 'lucide')).toMatchObject({ format: 1, license: 'ISC', version })
    expect(pack.icons.length).toBeGreaterThan(1500)
    expect(await render(<Button icon="lucide:house">Home</Button>)).toMatch(/data-icon="lucide:house".*fill="none"/)
    expect(await searchIcons('residence', { packs: ['lucide'] })).toContainEqual(
      expect.objectContaining({ name: 'house' }),
    )
    expect(() => draw('lucide:hosue')).toThrow('Did you mean "lucide:house"?')
  })

  test('names are made from file names as people write them', async () => {
    const files = ['Café Menu.SVG', 'Mu\u0308ller (1).svg', 'nav/arrowLeft.svg', '検索.svg', '._junk.svg', 'notes.txt']
    const pack = await loadIconFolder(folderWith(Object.fromEntries(files.map((name) => [name, SQUARE]))), { id: 'a' })
    expect(names(pack)).toEqual(['arrow-left', 'cafe-menu', 'muller-1', '検索'])
    expect(pack.icons[0].group).toBe('nav')
  })

  test('a pattern gives groups and sizes, and the drawing follows the size', async () => {
    const folder = folderWith({
      'nav/go-up-16.svg': svg('<circle r="1"/>'),
      'nav/go-up-32.svg': svg('<circle r="2"/>'),
    })
    const pack = await loadIconFolder(folder, { id: 'a', pattern: '{group}/{name}-{size}.svg', name: '{group}-{name}' })
    registerIcons(pack)
    expect([8, 31, 32].map((size) => /r="(\d)"/.exec(draw('a:nav-go-up', { size }))[1])).toEqual(['1', '1', '2'])
  })

  test('a wrong pattern, id or folder is an error', async () => {
    const folder = folderWith({ 'a.svg': SQUARE })
    await expect(loadIconFolder(folder, { id: 'a', pattern: '{size}.svg' })).rejects.toThrow('needs a {name}')
    await expect(loadIconFolder(folder, { id: 'a', pattern: 'x/{name}.svg' })).rejects.toThrow('no file in it matches')
    await expect(loadIconFolder(folder, { id: 'A:b' })).rejects.toThrow('is not a pack id')
    await expect(loadIconFolder(join(folder, 'b'), { id: 'a' })).rejects.toThrow('b: there is no such file or folder')
  })
})

describe('a sprite', () => {
  test("Lucide's gives the pictures of its files, with the paint that it leaves to the page", async () => {
    const round = { 'stroke-linecap': 'round', 'stroke-linejoin': 'round' }
    const paint = { fill: 'none', stroke: 'currentColor', 'stroke-width': '2', ...round }
    registerIcons(await loadIconSprite(`${LUCIDE}/sprite.svg`, { id: 'sprite', paint }))
    const pairs = ['house', 'a-arrow-up'].map((name) => [
      name,
      readFileSync(`${LUCIDE}/icons/${name}.svg`, 'utf8'),
      asFile(`sprite:${name}`),
    ])
    expect(await differingPictures(pairs)).toEqual([])
  })

  test('a symbol takes along the styles and gradients that it shares', async () => {
    const shared =
      '<style>.g{fill:url(#b)}</style><linearGradient id="a"><stop stop-color="red"/></linearGradient><linearGradient id="b" href="#a"/>'
    const dot = '<circle class="g" cx="12" cy="12" r="9"/>'
    const sprite = svg(`${shared}<symbol id="i-dot" viewBox="0 0 24 24">${dot}</symbol>`, 'style="display:none"')
    registerIcons(await loadIconSprite(fileWith('s.svg', sprite), { id: 'shared', prefix: 'i-' }))
    expect(await differingPictures([['dot', svg(shared + dot), asFile('shared:dot')]])).toEqual([])
  })
})

describe('Iconify', () => {
  test('the real sets load with their licences, aliases and colours', async () => {
    const [mdi, logos] = [
      await loadIconify('node_modules/@iconify-json/mdi'),
      await loadIconify('node_modules/@iconify-json/logos/icons.json'),
    ]
    registerIcons(mdi)
    registerIcons(logos)
    expect([mdi.license, logos.license]).toEqual(['Apache-2.0', 'CC0-1.0'])
    expect(mdi.version).toMatch(/^\d+\.\d+/)
    expect(draw('mdi:house')).toBe(draw('mdi:home'))
    expect(draw('logos:react')).toContain('fill="#00d8ff"')

    const source = iconSource({ packs: ['mdi', 'logos'] })
    const first = await source.search({ query: '', limit: 100 })
    const second = await source.search({ query: '', limit: 100, cursor: first.next })
    expect(first.total).toBe(mdi.icons.length + logos.icons.length)
    expect(second.items[0].value).toBe(`mdi:${mdi.icons[100].name}`)
    const known = await source.lookup(['mdi:home', 'mdi:nothing', 'octicon:x', 'x'])
    expect(known.map(({ value }) => value)).toEqual(['mdi:home'])
  })

  test('aliases turn and flip their parents, through a chain, and bodies are cleaned', async () => {
    const set = {
      prefix: 'set',
      width: 24,
      height: 12,
      icons: { flag: { body: '<path onclick="x()" d="M0 0h8v4H0z"/>' } },
      aliases: { flipped: { parent: 'flag', hFlip: true }, turned: { parent: 'flipped', rotate: 1 } },
    }
    registerIcons(await loadIconify(fileWith('set.json', Buffer.from(`\ufeff${JSON.stringify(set)}`, 'utf16le'))))
    expect(draw('set:flag')).not.toContain('onclick')
    expect(draw('set:turned')).toContain('viewBox="0 0 12 24" width="8" height="16"')
    const pairs = [
      [
        'flipped',
        svg('<path d="M16 0h8v4h-8z"/>', 'viewBox="0 0 24 12" width="32" height="16"'),
        asFile('set:flipped'),
      ],
      ['turned', svg('<path d="M8 16h4v8H8z"/>', 'viewBox="0 0 12 24" width="8" height="16"'), asFile('set:turned')],
    ]
    expect(await differingPictures(pairs)).toEqual([])
  })

  test.each([
    ['{', 'not valid JSON'],
    ['{"prefix":"a","width":"24","icons":{}}', '"width" must be a number, and it is "24"'],
    ['{"icons":{}}', 'not an Iconify set'],
    ['{"prefix":"a","icons":{"b":{"body":"<g>"}}}', '#b: it is not valid SVG'],
    ['{"prefix":"a","icons":{},"aliases":{"b":{"parent":"c"},"c":{"parent":"b"}}}', '#b: it is an alias'],
  ])('%s is an error that names the file', async (text, message) => {
    await expect(loadIconify(fileWith('bad.json', text))).rejects.toThrow(new RegExp(`bad\\.json.*${message}`))
  })
})

describe('a font', () => {
  const options = { id: 'font', family: 'lucide', prefix: 'icon-' }
  const codePoint = (pack, name) => pack.icons.find((icon) => icon.name === name).glyph.codePoint

  test.each(['codepoints.json', 'info.json', 'lucide.css'])("Lucide's %s is a list of code points", async (file) => {
    expect(codePoint(await loadIconFont(`${LUCIDE}/font/${file}`, options), 'activity')).toBe(0xe038)
  })

  test.each([
    'go_home e88a\r\n\r\n',
    'name;code\n"Go home";"U+E88A"',
    '# list\ngo-home,0xe88a',
    'Unicode,Note,Name\ne88a,"a, b",go_home',
    '{"go-home":"59530"}',
  ])('so is %j', async (text) => {
    expect(codePoint(await loadIconFont(fileWith('list', text), options), 'go-home')).toBe(0xe88a)
  })

  test('a wrong line is named', async () => {
    await expect(loadIconFont(fileWith('list', 'a e001\nb e0x2'), options)).rejects.toThrow(
      'line 2: "e0x2" is not a code',
    )
  })
})

test('image URLs become images, and one that runs code is refused', async () => {
  registerIcons(await loadIconImages({ Norway: '/no.png?a=1&b="' }, { id: 'flag' }))
  expect(draw('flag:norway', { size: 24, 'aria-label': 'Norway' })).toMatch(
    /^<img class="wn-icon".* src="\/no.png\?a=1&amp;b=&quot;" width="24" height="24".* alt="Norway"/,
  )
  await expect(loadIconImages({ a: 'javascript:x()' }, { id: 'flag' })).rejects.toThrow('runs code')
})

test('a pack of another format, or one that is not awaited, is refused', () => {
  expect(() => registerIcons({ format: 2, id: 'a' })).toThrow('has format 2, and this version reads format 1')
  expect(() => registerIcons(loadIconImages({}, { id: 'a' }))).toThrow('Await the loader')
  expect(() => draw('nowhere:home')).toThrow('Call registerIcons()')
})

describe('strokes and tones', () => {
  const load = async (file) => (await loadIconFolder(folderWith({ 'a.svg': file }), { id: 'a' })).icons[0]
  const lines = (main, thin) =>
    svg(
      `<g fill="none" stroke="#000"><path stroke-width="${main}" d="M2 6h20"/><path stroke-width="${thin}" d="M2 18h20"/></g>`,
    )

  test('strokeWidth scales every line, and an absolute one is in pixels', async () => {
    const icon = await load(lines(2, 1))
    const pairs = [
      ['relative', lines(4, 2), asFile(icon, { size: 48, strokeWidth: 4 })],
      ['absolute', lines(3, 1.5), asFile(icon, { size: 48, strokeWidth: 6, absoluteStrokeWidth: true })],
    ]
    expect(await differingPictures(pairs)).toEqual([])
    expect(() => draw(icon, { strokeWidth: -1 })).toThrow('is not a stroke width')
  })

  test('a second colour replaces the faint layer, or the lighter of two colours', async () => {
    const tones = (back, front) => svg(`<path ${back} d="M0 0h24v24H0z"/><circle ${front} cx="12" cy="12" r="6"/>`)
    const colored = tones('fill="#def"', 'fill="#05c"')
    const pairs = [
      ['opacity', tones('fill="red"', ''), asFile(await load(tones('opacity=".2"', '')), { secondaryColor: 'red' })],
      ['colours', tones('fill="red"', ''), asFile(await load(colored), { secondaryColor: 'red' })],
      ['untouched', colored, asFile(await load(colored))],
    ]
    expect(await differingPictures(pairs)).toEqual([])
    expect(() => draw('x', { secondaryColor: 'url(/a.svg#b)' })).toThrow('is not a colour')
    expect(() => draw('x', { secondaryColor: '"><b>' })).toThrow('is not a colour')
  })
})

test("Lucide's sprite is drawn in strokes, like its files, though it does not say so", async () => {
  const [head] = /^.*?<\/symbol>/s.exec(readFileSync('node_modules/lucide-static/sprite.svg', 'utf8'))
  const sprite = await loadIconSprite(`${folderWith({ 'sprite.svg': `${head}</defs></svg>` })}/sprite.svg`, { id: 'a' })
  const [{ name, drawings }] = sprite.icons
  const file = readFileSync(`node_modules/lucide-static/icons/${name}.svg`)
  const folder = await loadIconFolder(folderWith({ 'icon.svg': file }), { id: 'b' })
  expect(drawings).toEqual(folder.icons[0].drawings)
})
