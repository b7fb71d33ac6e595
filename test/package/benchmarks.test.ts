import { build } from 'esbuild'
import { expect, test } from 'vitest'

// The benchmarks are too slow to run here, but they borrow from the demo and the tests, which change under them.
test.each(['bench/main.ts', 'bench/load/main.ts'])('%s finds everything that it imports', async (entry) => {
  const { errors, warnings } = await build({
    entryPoints: [entry],
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    write: false,
    logLevel: 'silent',
  })
  expect([...errors, ...warnings]).toEqual([])
})
