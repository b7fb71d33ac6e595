import { spawnSync } from 'node:child_process'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

test('the types catch a field that the row lacks', () => {
  const flags = ['--ignoreConfig', '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext']
  const command = ['node_modules/typescript/bin/tsc', ...flags, 'test/query/fixtures/fields.ts']
  const { stdout, status } = spawnSync(process.execPath, command, { encoding: 'utf8' })
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 })
})

test('a bundle that uses no predefined qualifier holds neither their tables nor Hono', async () => {
  const contents = `export { defineFilter, toPredicate } from 'winnow-ui/query'`
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    write: false,
  })
  expect(outputFiles[0].text).toContain('function defineFilter')
  expect(outputFiles[0].text).not.toMatch(/Markdown|Creative Commons|node_modules\/hono/)
})
