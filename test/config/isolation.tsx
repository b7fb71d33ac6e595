import { Hono } from 'hono'
import { Suspense } from 'hono/jsx'
import { jsxRenderer } from 'hono/jsx-renderer'
import { expect, test } from 'vitest'
import {
  fragmentResponse,
  ItemList,
  KitProvider,
  render,
  requestSettings,
  suggestions,
  useLocale,
  withRequestSettings,
} from 'winnow-ui'
import { defineFilter } from 'winnow-ui/query'
import { gate } from '../support/server.js'

const Locale = () => <i>{useLocale()}</i>
const localesIn = (html) => [...html.matchAll(/<i>(.*?)<\/i>/g)].map(([, locale]) => locale)

async function After({ promise, children }) {
  await promise
  return <>{children}</>
}

/** Starts a request for each locale, and lets them finish in the opposite order once all are waiting. */
async function race(respond, rendererOptions) {
  const locales = ['de', 'ar', 'ja']
  const gates = new Map(locales.map((locale) => [locale, { arrived: gate(), release: gate() }]))
  const Held = ({ locale, children }) => {
    gates.get(locale).arrived.open()
    return <After promise={gates.get(locale).release.opened}>{children}</After>
  }
  const app = new Hono()
    .use(requestSettings(async (c) => ({ locale: c.req.query('locale') })))
    .use(
      jsxRenderer(
        ({ children }) => (
          <main>
            <Locale />
            {children}
          </main>
        ),
        rendererOptions,
      ),
    )
    .get('/', (c) =>
      respond(
        c,
        <Held locale={c.req.query('locale')}>
          <Locale />
        </Held>,
      ),
    )
  const bodies = locales.map(async (locale) => (await app.request(`/?locale=${locale}`)).text())
  await Promise.all([...gates.values()].map(({ arrived }) => arrived.opened))
  for (const index of [2, 1, 0]) {
    gates.get(locales[index]).release.open()
    await bodies[index]
  }
  return (await Promise.all(bodies)).map((html) => localesIn(html).join(' '))
}

/** What must hold on every host. */
export function testIsolation() {
  test('concurrent pages with async components keep their own settings', async () => {
    expect(await race((c, held) => c.render(held))).toEqual(['de de', 'ar ar', 'ja ja'])
  })

  test('concurrent responses without a layout keep their own settings', async () => {
    expect(await race((c, held) => c.html(held))).toEqual(['de', 'ar', 'ja'])
  })

  test('concurrent streams keep their own settings', async () => {
    const respond = (c, held) => c.render(<Suspense fallback={<Locale />}>{held}</Suspense>)
    expect(await race(respond, { stream: true })).toEqual(['de de de', 'ar ar ar', 'ja ja ja'])
  })

  test('a provider inside a stream passes on what arrives late', async () => {
    const respond = (c, held) =>
      c.render(
        <KitProvider locale="fr">
          <Suspense fallback="…">{held}</Suspense>
        </KitProvider>,
      )
    expect(await race(respond, { stream: true })).toEqual(['de fr', 'ar fr', 'ja fr'])
  })

  test('a provider with async children does not reach its siblings', async () => {
    const [slow, quick] = [gate(), gate()]
    const html = render(
      <KitProvider locale="es">
        <KitProvider locale="de">
          <After promise={slow.opened}>
            <Locale />
          </After>
        </KitProvider>
        <Locale />
        <KitProvider locale="fr">
          <After promise={quick.opened}>
            <Locale />
          </After>
        </KitProvider>
        <After promise={quick.opened}>
          <Locale />
        </After>
      </KitProvider>,
    )
    quick.open()
    await quick.opened
    slow.open()
    expect(localesIn(await html)).toEqual(['de', 'es', 'fr', 'es'])
    expect(await render(<Locale />)).toBe('<i>en</i>')
  })

  test('fragments get the settings of their request, and stay bare lists', async () => {
    const Rows = () => <ItemList items={[{ value: 'a', label: useLocale() }]} />
    const app = new Hono()
      .use(requestSettings((c) => ({ locale: c.req.query('locale') })))
      .get('/suggest', suggestions(defineFilter({ qualifiers: { fork: { type: 'boolean' } } })))
      .get('/own', (c) => fragmentResponse(withRequestSettings(c, <Rows />)))
    const paths = ['/suggest?q=fork:&locale=de', '/suggest?q=fork:&locale=ja', '/own?locale=ar']
    const lists = await Promise.all(paths.map(async (path) => (await app.request(path)).text()))
    expect(lists).toEqual(['Nein', 'いいえ', '>ar<'].map((text) => expect.stringContaining(text)))
    for (const list of lists) expect(list).toMatch(/^<[^>]*class="wn-item-list"/)
  })
}
