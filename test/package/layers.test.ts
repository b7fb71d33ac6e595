import { readdirSync } from 'node:fs'
import { build } from 'esbuild'
import { beforeAll, expect, test } from 'vitest'

/** What each source file imports at run time. */
const imports = new Map()

beforeAll(async () => {
  const files = ['src', 'server', 'views', 'fragments'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`),
  )
  const { metafile } = await build({
    entryPoints: files.filter((path) => /(?<!\.d)\.tsx?$/.test(path)),
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    tsconfigRaw: { compilerOptions: { jsx: 'react-jsx', jsxImportSource: 'hono/jsx', verbatimModuleSyntax: true } },
    outdir: 'unwritten',
    entryNames: '[dir]/[name]-[hash]',
    write: false,
    metafile: true,
    logLevel: 'error',
  })
  for (const [path, input] of Object.entries(metafile.inputs))
    imports.set(
      path,
      input.imports.map((each) => each.path),
    )
})

function reachedFrom(entry) {
  const reached = new Set([entry])
  for (const path of reached) for (const next of imports.get(path) ?? []) reached.add(next)
  expect(reached.size).toBeGreaterThan(1)
  return [...reached]
}

const isDemo = (path) => /^(server|views|fragments)\//.test(path)

function breaches(from, to) {
  const files = [...imports].filter(([path]) => from(path))
  expect(files).not.toEqual([])
  return files.flatMap(([path, targets]) => targets.filter(to).map((target) => `${path} → ${target}`))
}

test('the demo and the examples use the package by its public names, and it never uses them', () => {
  const isInternal = (path) => /^(src|dist)\//.test(path) && !path.endsWith('/examples.tsx')
  expect(breaches((path) => isDemo(path) || path.endsWith('/examples.tsx'), isInternal)).toEqual([])
  expect(breaches(isInternal, (path) => isDemo(path) || path.startsWith('winnow-ui'))).toEqual([])
})

test('support code imports no component or route', () => {
  const isSupport = (path) => /^src\/(sources|icons|config|theme|i18n|html|browser)\//.test(path)
  expect(breaches(isSupport, (path) => /^src\/(components|sql|cli)\//.test(path))).toEqual([])
})

test('the query language needs nothing but text helpers', () => {
  expect(
    reachedFrom('src/query/index.ts').filter((path) => !/^src\/(query\/|text\/|generated\/|html\/error)/.test(path)),
  ).toEqual([])
})

test('the main entry point needs no package but Hono, and nothing of Node', () => {
  expect(reachedFrom('src/index.ts').filter((path) => !/^(src\/|hono(\/|$))/.test(path))).toEqual([])
})

test('elements import no view and nothing of Hono', () => {
  expect(reachedFrom('src/elements/index.ts').filter((path) => /\.tsx$|^hono|^node:|^src\/i18n/.test(path))).toEqual([])
})
