import assert from 'node:assert/strict'
import { gzipSync } from 'node:zlib'
import { Hono } from 'hono'
import { Assets, assets, Icon, IconAssets, IconSprite, iconAssets, octiconPack, render } from 'winnow-ui'
import { pageHtml, painted, type Tab, withBrowser } from '../support/browser.js'
import { interleave, median } from '../support/measure.js'
import { spread, whole } from '../support/tables.js'
import type { Suite, Table } from '../support/types.js'

const DISTINCT = 45
const WAYS = { inline: 'Inline', page: 'The page’s sprite', sprite: 'An external sprite', mask: 'Masks' }
type Way = keyof typeof WAYS

interface Visit {
  time: number
  cpu: number
  files: number
  fileBytes: number
}

const names = octiconPack.icons.filter((_, index) => index % 7 === 0).slice(0, DISTINCT)

async function pageOf(way: Way, count: number): Promise<string> {
  const delivery = way === 'page' ? 'inline' : way
  const icons = Array.from({ length: count }, (_, index) => (
    <Icon icon={names[index % DISTINCT] ?? 'x'} delivery={delivery} />
  ))
  const head = [<Assets />, way === 'mask' && <IconAssets styles={['octicon']} />]
  return pageHtml(await render(head), await render(<IconSprite disabled={way !== 'page'}>{icons}</IconSprite>))
}

/** The share of dark pixels in a screenshot, which shows whether the icons were drawn. */
async function inkOn({ page }: Tab): Promise<number> {
  return page.evaluate(
    async (png) => {
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob())
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d')
      canvas?.drawImage(image, 0, 0)
      const pixels = canvas?.getImageData(0, 0, image.width, image.height).data ?? new Uint8ClampedArray()
      return pixels.filter((value, index) => index % 4 === 0 && value < 128).length / (image.width * image.height)
    },
    await page.screenshot({ encoding: 'base64' }),
  )
}

export const run: Suite = async ({ rounds = 5 }) => {
  const ways = Object.keys(WAYS) as Way[]
  const served = new Map<string, ArrayBuffer>()
  const app = new Hono().use(assets())
  app.use(async (c, next) => {
    await next()
    if (!/\.(svg|css)$/.test(c.req.path)) return
    served.set(c.req.path, await c.res.clone().arrayBuffer())
  }, iconAssets())
  const pages = new Map<string, string>()
  app.get('/page/*', (c) => c.html(pages.get(c.req.path) ?? ''))

  const gzippedSize = (body: ArrayBuffer): number => {
    const bytes = Buffer.from(body)
    return bytes[0] === 0x1f ? bytes.length : gzipSync(bytes).length
  }

  async function visit(tab: Tab, path: string): Promise<Visit> {
    served.clear()
    const start = await tab.mainThreadTime()
    await tab.visit(path)
    const time = await tab.page.evaluate(() => performance.now())
    await painted(tab.page)
    const cpu = (await tab.mainThreadTime()) - start
    const fileBytes = [...served.values()].reduce((sum, body) => sum + gzippedSize(body), 0)
    return { time, cpu, files: served.size, fileBytes }
  }

  return withBrowser(app, async (inTab) => {
    const tables: Table[] = []
    for (const count of [DISTINCT, 1000]) {
      const pathOf = (way: Way): string => `/page/${way}/${count}`
      let inlineInk: number | undefined
      for (const way of ways) {
        pages.set(pathOf(way), await pageOf(way, count))
        const ink = await inTab((tab) => tab.visit(pathOf(way)).then(() => inkOn(tab)))
        inlineInk ??= ink
        assert(ink > 0 && Math.abs(ink / inlineInk - 1) < 0.1, `${WAYS[way]} drew something else than inline icons`)
      }
      const results = await interleave(ways, { rounds, warmUps: 0 }, (way) => inTab((tab) => visit(tab, pathOf(way))))
      tables.push({
        title: `${whole(count)} icons`,
        head: ['Painted, ms', 'Main thread, ms', 'HTML', 'HTML, gzipped', 'Files', 'Files, gzipped'],
        rows: results.map(([way, visits]) => {
          const html = pages.get(pathOf(way)) ?? ''
          const all = (key: keyof Visit): number[] => visits.map((each) => each[key])
          const sizes = [Buffer.byteLength(html), gzipSync(html).length, median(all('files')), median(all('fileBytes'))]
          return [WAYS[way], spread(all('time')), spread(all('cpu')), ...sizes.map(whole)]
        }),
      })
    }
    return tables
  })
}
