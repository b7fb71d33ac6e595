import primer from '@primer/octicons'
import { build } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { expandIcons, Icon, KitProvider, Octicon, render, searchIcons } from 'winnow-ui'
import search, { SearchIcon } from 'winnow-ui/octicons/search'

const parts = (html) => ({
  ...Object.fromEntries(
    ['class', 'viewBox', 'width', 'height', 'aria-hidden'].map((name) => [
      name,
      new RegExp(`^<svg[^>]*? ${name}="([^"]*)"`).exec(html)?.[1],
    ]),
  ),
  body: html.slice(html.indexOf('>') + 1),
})

describe('Octicon', () => {
  test('every icon at every size is drawn as @primer/octicons draws it', () => {
    expect(Object.keys(primer).length).toBeGreaterThan(300)
    for (const [icon, { toSVG }] of Object.entries(primer)) {
      for (const size of [undefined, 8, 12, 14, 16, 20, 24, 32, 48, 80, 96, 128]) {
        const theirs = toSVG({ height: size ?? 16 })
        expect(parts(String(Octicon({ icon, size }))), `${icon} at ${size}`).toEqual(parts(theirs))
      }
    }
  })

  test('sizes have names', () => {
    const heights = ['small', 'medium', 'large', 'xlarge', 'xxlarge'].map(
      (size) => parts(String(Octicon({ icon: 'x', size }))).height,
    )
    expect(heights).toEqual(['16', '24', '32', '48', '80'])
  })

  test('a label makes it an image, and an empty one leaves it hidden', async () => {
    const html = await render(<Octicon icon="lock" aria-label="Private" />)
    expect(html).toContain('role="img" aria-label="Private"')
    expect(html).not.toContain('aria-hidden')
    expect(await render(Octicon({ icon: 'lock', 'aria-label': '' }))).toBe(await render(<Octicon icon="lock" />))
  })

  test('attributes are forwarded and escaped', async () => {
    const html = await render(<Octicon icon="x" id="close" class={'a"b'} data-note={'"><b>&'} />)
    expect(html).toContain('class="octicon octicon-x a&quot;b"')
    expect(html).toContain('id="close" data-note="&quot;&gt;&lt;b&gt;&amp;"')
    expect(() => Octicon({ icon: 'x', 'a b="': 1 })).toThrow('is not an attribute name')
  })

  test("configured defaults apply, and a default class comes before the icon's own", async () => {
    const html = await render(
      <KitProvider defaults={{ Octicon: { class: 'brand', size: 24 } }}>
        <Octicon icon="x" class="mine" />
      </KitProvider>,
    )
    expect(parts(html)).toMatchObject({ class: 'brand octicon octicon-x mine', height: '24' })
  })

  test.each([
    [{ icon: 'serach' }, 'Octicon: there is no icon "serach". Did you mean "search"?'],
    [{ icon: 'constructor' }, 'there is no icon "constructor"'],
    [{ icon: 'octicons:x' }, 'there is no icon pack "octicons". Did you mean "octicon"?'],
    [{}, '`icon` is missing'],
    ...[0, -1, Number.NaN, Infinity, 'huge', 'toString'].map((size) => [{ icon: 'x', size }, 'is not a size']),
    [{ icon: 'x', tone: 'pink' }, 'there is no tone "pink"'],
    [{ icon: 'x', delivery: 'post' }, 'there is no delivery "post"'],
  ])('%j is an error', (props, message) => {
    expect(() => Octicon(props)).toThrow(message)
  })

  test("an icon's module draws the same as its name", async () => {
    const named = await render(<Octicon icon="search" size={24} />)
    expect(await render(<Octicon icon={search} size={24} />)).toBe(named)
    expect(await render(<SearchIcon size={24} />)).toBe(named)
    expect(await render(<Icon icon="octicon:search" size={24} />)).toBe(named)
  })

  test("an icon's module bundles that icon alone, without Hono", async () => {
    const { outputFiles, metafile } = await build({
      stdin: { contents: "export * from './dist/octicons/search.js'", resolveDir: '.' },
      bundle: true,
      write: false,
      metafile: true,
    })
    expect(outputFiles[0].text.match(/<path /g)).toHaveLength(2)
    expect(Object.keys(metafile.inputs).filter((path) => path.includes('node_modules'))).toEqual([])
  })
})

describe('expandIcons', () => {
  const gear = String(Octicon({ icon: 'gear' }))

  test('placeholders in text become icons', () => {
    expect(expandIcons('<p>1 < 2 {{icon:gear}}</p><code>x</code>{{ icon:octicon:gear }}')).toBe(
      `<p>1 < 2 ${gear}</p><code>x</code>${gear}`,
    )
    expect(expandIcons('{{icon:gear}}', { size: 24 })).toContain('height="24"')
  })

  test.each([
    '<code>{{icon:gear}}</code>',
    '<PRE class="a"><code><b>x</b></code>{{icon:gear}}</PRE>',
    "<a title=\"a > b {{icon:gear}}\" alt='>{{icon:gear}}' data-x={{icon:gear}}>it's</a>",
    '<!-- <b> {{icon:gear}} -->',
    '<script>if (a<b) "<code>{{icon:gear}}"</script>',
    '<textarea>{{icon:gear}}</textarea>',
    '<select><option>{{icon:gear}}</select>',
  ])('%s is left alone, and what follows is not', (html) => {
    expect(expandIcons(`${html}{{icon:gear}}`)).toBe(html + gear)
  })

  test('a wrong name is an error, or stays as text when asked', () => {
    expect(() => expandIcons('{{icon:gaer}}')).toThrow('Did you mean "gear"?')
    expect(expandIcons('{{icon:gaer}}{{icon:gear}}', { unknown: 'keep' })).toBe(`{{icon:gaer}}${gear}`)
  })
})

describe('searchIcons', () => {
  test.each([
    ['magnifying glass', 'search'],
    ['arrow left', 'arrow-left'],
    ['octicon:Arrow-Left', 'arrow-left'],
    ['telescpoe', 'telescope'],
  ])('"%s" finds %s first', async (query, name) => {
    expect((await searchIcons(query))[0].name).toBe(name)
  })
})
