import { expect, test, vi } from 'vitest'
import { KitProvider, render, useLocale } from 'winnow-ui'
import { testIsolation } from './isolation.js'

// Hono and the kit both find AsyncLocalStorage through this function.
vi.hoisted(() => {
  process.getBuiltinModule = undefined
})

testIsolation()

test('a setting that is read after an `await` is the default, never another render’s', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const Late = async () => {
    await null
    return <>{useLocale()}</>
  }
  const renders = ['de', 'fr'].map((locale) =>
    render(
      <KitProvider locale={locale} wrap={false}>
        <Late />
      </KitProvider>,
    ),
  )
  expect(await Promise.all(renders)).toEqual(['en', 'en'])
  warn.mockRestore()
})
