import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'

// Bytes at gzip's default level, which is what `assets()` sends.
const BUDGETS = {
  // Its target is 9,000, which it misses (docs/performance.md). This holds it where it is.
  'select-panel.js': 11_650,
  'filter-input.js': 8000,
  'winnow.js': 22_000,
  'winnow.css': 14_000,
}

test.each(Object.entries(BUDGETS))('%s is at most %i bytes gzipped', (name, budget) => {
  expect(gzipSync(readFileSync(`public/${name}`)).length).toBeLessThanOrEqual(budget)
})

test('select-panel.js holds its two GitHub elements, and loads no other file', () => {
  const script = readFileSync('public/select-panel.js', 'utf8')
  expect(script).toContain('RemoteInputElement')
  expect(script).toContain('include-fragment-replaced')
  expect(script).not.toMatch(/\bimport\s*[("'{*]/)
})
