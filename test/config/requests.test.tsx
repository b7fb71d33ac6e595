import { Hono } from 'hono'
import { html } from 'hono/html'
import { expect, onTestFinished, test } from 'vitest'
import { Counter, configure, KitProvider, render, requestSettings, useLocale } from 'winnow-ui'
import { testIsolation } from './isolation.js'

testIsolation()

test('templates and `render` in a handler get the settings of the request', async () => {
  const app = new Hono()
    .use(requestSettings({ locale: 'de' }))
    .get('/template', (c) => c.html(html`<p>${Counter({ count: 1204 })}</p>`))
    .get('/render', async (c) => c.text(await render(<Counter count={1204} />)))
  expect(await (await app.request('/template')).text()).toContain('1.204')
  expect(await (await app.request('/render')).text()).toContain('1.204')
})

test('a request stands between `configure` and a provider, and a later middleware adds to an earlier one', async () => {
  onTestFinished(() => configure({}))
  configure({ locale: 'fr', defaults: { Counter: { class: 'app' } } })
  const Locale = () => <>{useLocale()}</>
  const app = new Hono()
    .use(requestSettings({ locale: 'de' }))
    .use(requestSettings(() => ({ defaults: { Counter: { class: 'request' } } })))
    .use(requestSettings(() => undefined))
    .get('/', (c) =>
      c.html(
        <>
          <Counter count={1204} />
          <KitProvider locale="ja" wrap={false}>
            <Locale />
          </KitProvider>
        </>,
      ),
    )
  expect(await (await app.request('/')).text()).toBe('<span class="wn-counter app request">1.204</span>ja')
  expect(useLocale()).toBe('fr')
})
