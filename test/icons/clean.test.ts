import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { cleanSvg, IconFileError } from 'winnow-ui/icons'
import { clean, exported } from './exports.js'
import { differingPictures, SQUARE, svg, XMLNS } from './support.js'

// `ICON_SAMPLE=1` compares every icon of the real packs.
const STEP = Number(process.env.ICON_SAMPLE ?? 32)
const sample = (list) => list.filter((_, index) => index % STEP === 0)

describe('pictures', () => {
  test.each([true, false])(
    'every way of saving gives the picture of the clean file (optimize: %s)',
    async (optimize) => {
      const pairs = Object.entries(exported).map(([name, file]) => [
        name,
        clean,
        cleanSvg(Buffer.from(file), { optimize }),
      ])
      for (const [name, , after] of pairs) {
        expect(after, name).toContain('currentColor')
        expect(after, name).not.toMatch(/style|class|inkscape|sodipodi|adobe|<title|<!|Sketch/)
      }
      expect(await differingPictures(pairs)).toEqual([])
    },
  )

  test.each([true, false])('transforms, spaces and other details survive (optimize: %s)', async (optimize) => {
    const bar = '<path d="M0 0h10v20H0z"/>'
    const ramp =
      '<linearGradient id="g" gradientUnits="userSpaceOnUse" x2="12"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>'
    const files = {
      turned: svg(bar, 'viewBox="0 0 24 24" transform="rotate(90)"'),
      flipped: svg(bar, 'viewBox="-2 0 24 24" style="transform: scaleX(-1)"'),
      origin: svg(`<g transform="rotate(90)" transform-origin="center">${bar}</g>`),
      stretched: svg(bar, 'width="48" height="24" viewBox="0 0 24 24" preserveAspectRatio="none"'),
      inheritedGradient: svg(
        `${ramp}<g fill="url(#g)"><path transform="translate(10)" d="M0 0h12v12H0z"/><path d="M0 14h12v8H0z"/></g>`,
      ),
      spaces: svg('<text xml:space="preserve" y="15" font-size="10"><tspan> a   b</tspan></text>'),
      language: svg(`<switch><circle systemLanguage="tlh" r="9"/>${bar}</switch>`),
      styledPath: svg(`<path style="d:path('M2 2h20v20z')"/>`),
    }
    const pairs = Object.entries(files).map(([name, file]) => [name, file, cleanSvg(file, { optimize })])
    expect(await differingPictures(pairs)).toEqual([])
  })

  test('a style that cannot be kept is a warning, unless it has no effect', () => {
    const warnings = []
    const file = svg('<circle r="9" style="mix-blend-mode:normal"/>', 'viewBox="0 0 9 9" style="background:#fff"')
    cleanSvg(file, { onWarning: (message) => warnings.push(message) })
    expect(warnings).toEqual([expect.stringContaining('background was removed')])
  })

  test('the comparison notices a filled hole', async () => {
    const pair = ['hole', clean, clean.replace('M7 7v4h10V7z', '')]
    expect(await differingPictures([pair])).toEqual([expect.stringMatching(/^hole: \d+ pixels/)])
  })

  test('Lucide icons look the same after cleaning', async () => {
    const folder = 'node_modules/lucide-static/icons'
    const pairs = sample(readdirSync(folder)).map((name) => {
      const before = readFileSync(`${folder}/${name}`, 'utf8')
      return [name, before, cleanSvg(before)]
    })
    expect(pairs[0][2]).toMatch(/^<!-- @license lucide-static.*fill="none"/)
    expect(await differingPictures(pairs)).toEqual([])
  })

  test('logos with gradients, masks and filters look the same after cleaning', async () => {
    const set = JSON.parse(readFileSync('node_modules/@iconify-json/logos/icons.json', 'utf8'))
    // Its gradients are broken in the pack itself, so it has no picture to compare.
    delete set.icons['million-icon']
    const pairs = sample(Object.entries(set.icons)).map(([name, icon]) => {
      const { left = 0, top = 0, width = set.width, height = set.height, body } = icon
      const box = `viewBox="${left} ${top} ${width} ${height}"`
      const before = svg(body, `xmlns:xlink="http://www.w3.org/1999/xlink" ${box}`)
      return [name, before, cleanSvg(before, { keepColors: true })]
    })
    expect(await differingPictures(pairs)).toEqual([])
  })

  test("a mask that inherits black still cuts its hole when the icon takes the text's colour", async () => {
    const before = svg(
      '<mask id="m"><path fill="#fff" d="M0 0h24v24H0z"/><circle cx="12" cy="12" r="5"/></mask><path mask="url(#m)" d="M2 2h20v20H2z"/>',
    )
    const inRed = cleanSvg(before).replace('<svg', '<svg color="red"')
    expect(await differingPictures([['mask', before.replace('<path mask', '<path fill="red" mask'), inRed]])).toEqual(
      [],
    )
  })
})

describe('colours', () => {
  test('one colour becomes currentColor however it is spelt, unless it is kept', () => {
    const file = svg(
      '<circle r="4" fill="#F00"/><circle r="3" cx="9" fill="red"/><circle r="2" cy="9" fill="rgb(255,0,0)"/>',
    )
    expect(cleanSvg(file)).not.toMatch(/red|#f00/i)
    expect(cleanSvg(file, { keepColors: true })).not.toContain('currentColor')
  })

  test("a colour's alpha is kept as opacity", () => {
    expect(cleanSvg(svg('<circle r="4" fill="rgba(0,0,0,.5)"/>'))).toMatch(/fill="currentColor".*fill-opacity="0.5"/)
  })

  test('a white shape on a black one is two colours, also when the black is the default', () => {
    expect(cleanSvg(svg('<circle r="9"/><circle r="4" fill="#fff"/>'))).not.toContain('currentColor')
  })

  test('a cleaned file stays as it is', () => {
    expect(cleanSvg(cleanSvg(exported['no viewBox']))).toBe(cleanSvg(exported['no viewBox']))
  })
})

describe('the allow-list', () => {
  test.each([
    '<script>alert(1)</script>',
    '<g onload="alert(1)" onClick="alert(1)"/>',
    '<foreignObject><p xmlns="http://www.w3.org/1999/xhtml">alert</p></foreignObject>',
    '<a href="javascript:alert(1)"><circle r="1"/></a>',
    '<set attributeName="href" to="javascript:alert(1)"/>',
    '<image href="/outside.png" width="9" height="9"/>',
    '<image href="data:image/svg+xml,outside" width="9" height="9"/>',
    '<use xlink:href="outside.svg#a"/>',
    '<circle r="1" fill="url(/outside.svg#a)" filter="blur(1px) url(/outside.svg#b)"/>',
    '<circle r="1" style="fill:u\\72l(/outside.svg#a);cursor:url(/outside.png)" mask="image-set(\'/outside.png\' 1x)"/>',
    '<style>@import "/outside.css"; body { color: red } circle:hover { fill: url(/outside) }</style>',
    '<circle r="1" class="outside" data-x="outside" hx-get="/outside" clip-path="url(#outside)"/>',
    '<title><![CDATA[</title><img src="outside" onerror="alert(1)">]]></title>',
  ])('removes %s', (part) => {
    for (const optimize of [true, false]) {
      const result = cleanSvg(svg(`${part}<circle r="9"/>`), { optimize })
      expect(result).not.toMatch(/alert|outside|style|script|foreignObject/i)
      expect(result).toContain('r="9"')
    }
  })

  test('text stays text', () => {
    expect(cleanSvg(svg('<text><![CDATA[<b> & é]]></text>'))).toContain('<text>&lt;b&gt; &amp; é</text>')
  })

  test('an external entity is not read', () => {
    const file = `<!DOCTYPE svg [<!ENTITY x SYSTEM "package.json">]>${svg('<text>[&x;]</text>')}`
    expect(cleanSvg(file)).toContain('<text>[]</text>')
  })

  test('what was removed is reported once, with the name of the file', () => {
    const warnings = []
    cleanSvg(svg('<script/><script/><circle r="1"/>'), { file: 'a.svg', onWarning: (text) => warnings.push(text) })
    expect(warnings).toEqual(['a.svg: <script> was removed.'])
  })
})

describe('bad files', () => {
  const laughs = Array.from({ length: 9 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('')
  const copies = Array.from({ length: 9 }, (_, n) => `<g id="g${n + 1}">${`<use href="#g${n}"/>`.repeat(10)}</g>`)

  test.each([
    ['empty', '', /it is empty/],
    ['cut short', SQUARE.slice(0, -8), /not valid SVG at line 1/],
    ['mismatched', `<!DOCTYPE svg [\n]>\n${svg('<g>')}`, /not valid SVG at line 3/],
    ['HTML', '<html><body/></html>', /its root is <html>/],
    ['a PNG', Buffer.from('89504e470d0a1a0a0000000d', 'hex'), /not UTF-8 text/],
    ['a sprite', svg('<symbol id="a"><circle r="1"/></symbol>'), /it is a sprite/],
    ['too large', svg(`<!--${'x'.repeat(1_000_000)}-->`), /limit is 1 MB/],
    ['runaway entities', `<!DOCTYPE svg [<!ENTITY e0 "ha">${laughs}]>${svg('<text>&e9;</text>')}`, /entities expand/],
    ['a looping entity', `<!DOCTYPE svg [<!ENTITY a "&a;">]>${svg('<text>&a;</text>')}`, /entities expand/],
    [
      'hiding an entity in a second DOCTYPE',
      `<!DOCTYPE svg><!DOCTYPE svg [<!ENTITY a "b">]>${svg('&a;')}`,
      /not valid SVG/,
    ],
    ['runaway copies', svg(`<circle id="g0" r="1"/>${copies.join('')}`), /100,000 elements/],
    ['too deep', svg(`${'<g>'.repeat(5000)}${'</g>'.repeat(5000)}`), /nested more than 200/],
    ['without a size', `<svg ${XMLNS} width="100%"/>`, /no viewBox/],
    ['a flat viewBox', svg('', 'viewBox="0 0 24 0"'), /must be four numbers/],
    ['an unknown encoding', `<?xml version="1.0" encoding="klingon"?>${SQUARE}`, /klingon/],
    ['text in an undeclared code page', Buffer.from(svg('<text>é</text>'), 'latin1'), /save it as UTF-8/],
  ])('a file that is %s gets an error with its name', (_, file, message) => {
    const run = () => cleanSvg(Buffer.from(file), { file: 'bad.svg' })
    expect(run).toThrow(IconFileError)
    expect(run).toThrow(/^bad\.svg: /)
    expect(run).toThrow(message)
  })

  test('text in a declared code page is decoded', () => {
    const file = Buffer.from(`<?xml version="1.0" encoding="windows-1252"?>${svg('<text>\x80\xe9</text>')}`, 'latin1')
    expect(cleanSvg(file)).toContain('<text>€é</text>')
  })
})
