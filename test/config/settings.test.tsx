import { afterEach, expect, test } from 'vitest'
import { Card, Counter, configure, ItemList, KitProvider, render, Spinner, useRootAttributes } from 'winnow-ui'

afterEach(() => configure({}))

const Root = () => <html {...useRootAttributes()} />
const inside = (settings, node) => render(<KitProvider {...settings}>{node}</KitProvider>)

test('a value comes from the prop, else the nearest provider, else `configure`, else the default', async () => {
  const labelled = (label) => ({ defaults: { Spinner: { label } } })
  expect(await render(<Spinner />)).toContain('"Loading…"')
  configure(labelled('app'))
  expect(await render(<Spinner />)).toContain('"app"')
  expect(await inside({ mode: 'mobile' }, <Spinner />)).toContain('"app"')
  expect(
    await inside(
      labelled('far'),
      <KitProvider {...labelled('near')}>
        <Spinner />
      </KitProvider>,
    ),
  ).toContain('"near"')
  expect(await inside(labelled('far'), <Spinner label="prop" />)).toContain('"prop"')
  expect(await inside(labelled('far'), <Spinner label={undefined} />)).toContain('"far"')
  expect(await inside(labelled('far'), <Spinner label={null} />)).toContain('aria-hidden')
  configure({})
  expect(await render(<Spinner />)).toContain('"Loading…"')
})

test('a component’s own locale, theme and mode come before a provider’s, and reach no sibling', async () => {
  const html = await inside({ locale: 'de', wrap: false }, [
    <Spinner locale="ar" theme="dark" mode="mobile" />,
    <Spinner />,
  ])
  expect(html).toMatch(/^<wn-scope [^>]*lang="ar" dir="rtl" data-color-mode="dark" data-wn-mode="mobile">/)
  expect([...html.matchAll(/aria-label="(.*?)"/g)].map(([, label]) => label)).toEqual(['جارٍ التحميل…', 'Wird geladen…'])
  await expect(render(<Spinner locale="!" />)).rejects.toThrow('Spinner: "!" is not a language tag')
})

test('classes add up across the levels', async () => {
  configure({ defaults: { Card: { class: 'a', classNames: { body: 'a', title: 'a' } } } })
  const html = await inside(
    { defaults: { Card: { class: 'b', classNames: { body: 'b' } } } },
    <Card title="T" class="c" classNames={{ body: 'c', header: 'c' }} />,
  )
  const found = [...html.matchAll(/class="(.*?)"/g)].map(([, names]) => names)
  expect(found).toEqual(['wn-card a b c', 'wn-card-header c', 'wn-card-title a', 'wn-card-body a b c'])
})

test('the root attributes follow the settings', async () => {
  expect(await render(<Root />)).toBe('<html lang="en" dir="ltr"></html>')
  configure({ locale: 'ar_eg', theme: { dark: 'dark_dimmed' }, mode: 'mobile' })
  expect(await render(<Root />)).toBe(
    '<html lang="ar-EG" dir="rtl" data-color-mode="auto" data-dark-theme="dark_dimmed" data-wn-mode="mobile"></html>',
  )
})

test.each([
  [{ locale: 'he' }, 'lang="he" dir="rtl"'],
  [{ locale: 'az-Arab' }, 'lang="az-Arab" dir="rtl"'],
  [{ locale: 'ar-Latn' }, 'lang="ar-Latn" dir="ltr"'],
  [{ locale: 'ar', dir: 'ltr' }, 'lang="ar" dir="ltr"'],
  [{ theme: 'dark' }, 'data-color-mode="dark"'],
  [{ mode: 'desktop' }, 'data-wn-mode="desktop"'],
])('a provider carries %j to the browser', async (settings, attributes) => {
  expect(await inside(settings, '<b>')).toBe(`<wn-scope ${attributes}>&lt;b&gt;</wn-scope>`)
})

test('a provider adds no element where none is needed or allowed', async () => {
  expect(await inside({ defaults: {} }, <p />)).toBe('<p></p>')
  expect(await inside({ locale: 'de', wrap: false }, <li />)).toBe('<li></li>')
  expect(await inside({ locale: 'de' }, <ItemList items={[]} />)).not.toContain('wn-scope')
  expect(await inside({ locale: 'ar', theme: 'auto' }, <html lang="ar-EG" />)).toBe(
    '<html lang="ar-EG" dir="rtl" data-color-mode="auto"></html>',
  )
  expect(await inside({ locale: 'de' }, <header />)).toContain('wn-scope')
})

test.each([
  [{ locale: 'de"><b>' }, /is not a language tag/],
  [{ catalogues: { 'no tag': {} } }, /"no tag" is not a language tag/],
  [{ theme: 'dark-dimmed' }, /Did you mean "dark_dimmed"/],
  [{ theme: { light: 'dark' } }, /no light theme "dark"/],
  [{ mode: 'tablet' }, /Use one of desktop, mobile, auto/],
  [{ dir: 'up' }, /no dir "up"/],
  [{ local: 'de' }, /Did you mean "locale"/],
])('%j is refused, and the earlier settings stay', async (settings, message) => {
  configure({ locale: 'de' })
  expect(() => configure(settings)).toThrow(message)
  await expect(inside(settings, 'text')).rejects.toThrow(/^KitProvider: /)
  expect(await render(<Counter count={1204} />)).toContain('1.204')
})
