import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { AvatarStack, Counter, catalogues, KitProvider, Pagination, render } from 'winnow-ui'

const { en, ...translations } = catalogues
const inside = (settings, node) => render(<KitProvider {...settings}>{node}</KitProvider>)
const pagerIn = async (settings, node = <Pagination next="/" />) =>
  (await inside(settings, node)).replace(/(<[^>]*>)+/g, ' ').trim()

const formsOf = (message) => (typeof message === 'string' ? { other: message } : message)
const placeholdersOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort()

test('there are seven languages', () => {
  expect(Object.keys(catalogues)).toEqual(['en', 'de', 'es', 'fr', 'ja', 'zh', 'ar'])
})

describe.each(Object.entries(translations))('the catalogue for %s', (locale, catalogue) => {
  const strings = Object.entries(catalogue).flatMap(([section, messages]) =>
    Object.entries(messages).map(([key, message]) => ({
      name: `${section}.${key}`,
      message,
      english: en[section][key],
    })),
  )

  test('has every English string, and no other', () => {
    const names = Object.entries(en).flatMap(([section, all]) => Object.keys(all).map((key) => `${section}.${key}`))
    expect(strings.map(({ name }) => name).sort()).toEqual(names.sort())
  })

  test('has the placeholders of the English strings', () => {
    for (const { name, message, english } of strings) {
      expect(typeof message, name).toBe(typeof english)
      for (const [category, text] of Object.entries(formsOf(message))) {
        // Arabic says none, one and two without a digit.
        const implied = locale === 'ar' && ['zero', 'one', 'two'].includes(category) ? '{count}' : ''
        expect(placeholdersOf(text + implied), `${name} ${category}`).toEqual(placeholdersOf(formsOf(english).other))
      }
    }
  })

  test('has each of the language’s plural forms wherever English has two', () => {
    const { pluralCategories } = new Intl.PluralRules(locale).resolvedOptions()
    for (const { name, message } of strings.filter(({ english }) => english?.one)) {
      expect(Object.keys(message).sort(), name).toEqual(pluralCategories.toSorted())
    }
  })

  test('is in no browser bundle', () => {
    expect(readFileSync('public/winnow.js', 'utf8')).not.toContain(catalogue.common.loading)
  })
})

test('a regional tag falls back to its language, and an unknown language to English', async () => {
  expect(await pagerIn({ locale: 'de-AT' })).toBe('Zurück Weiter')
  expect(await pagerIn({ locale: 'ZH-hans-cn' })).toBe('上一页 下一页')
  expect(await pagerIn({ locale: 'pl' })).toBe('Previous Next')
  expect(await pagerIn({ locale: 'ar-EG' }, <Counter count={12} />)).toBe('١٢')
})

test('an app adds languages and overrides strings, the most specific tag first', async () => {
  const next = (text) => ({ navigation: { next: text, previous: undefined } })
  const added = { pl: next('Dalej'), en: next('Older'), 'de-ch': next('Vorwärts'), 'zh-Hant': next('下一頁') }
  const pager = (locale) =>
    pagerIn(
      { catalogues: added },
      <KitProvider locale={locale}>
        <Pagination next="/" />
      </KitProvider>,
    )
  expect(await pager('pl-PL')).toBe('Previous Dalej')
  expect(await pager('de-CH')).toBe('Zurück Vorwärts')
  expect(await pager('de')).toBe('Zurück Weiter')
  expect(await pager('zh-TW')).toBe('上一页 下一頁')
  expect(await pager('sv')).toBe('Previous Older')
  expect(await pagerIn({ locale: 'de', messages: next('Ältere') })).toBe('Zurück Ältere')
  expect(await pagerIn({ locale: 'de' })).toBe('Zurück Weiter')
})

test('plurals and lists follow the locale', async () => {
  const label = async (locale, total) =>
    (await inside({ locale }, <AvatarStack people={[{ name: 'ليلى' }]} total={total} />)).match(/aria-label="(.*?)"/)[1]
  expect(await label('de', 2)).toBe('ليلى und 1 weitere Person')
  expect(await label('ar', 3)).toBe('ليلى وشخصان آخران')
  expect(await label('ar', 12)).toContain('شخصًا آخر')
})
