import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import type { Plugin } from 'esbuild'
import { minify } from 'terser'
import { write } from './files.js'

/**
 * `<include-fragment>` is published with TypeScript's stand-ins for private members. Their checks for misuse of the
 * class are a third of its size, and can never fire here, so the stand-ins become plain lookups.
 */
export const withoutPrivateChecks: Plugin = {
  name: 'without-private-checks',
  setup(build) {
    build.onLoad({ filter: /include-fragment-element\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8')
        .replace(/^var __classPrivateField[GS]et = .*?^};$/gms, '')
        .replace(/__classPrivateFieldGet\(this, \w+, "m", (\w+)\)/g, '$1')
        .replace(/__classPrivateFieldGet\(this, (\w+), "f"\)/g, '$1.get(this)')
        .replace(/__classPrivateFieldSet\(this, (\w+), (\w+), "f"\)/g, '$1.set(this, $2)')
        .replace(/\w+_instances\.add\(this\);|\w+_instances = new WeakSet\(\),/g, ''),
    }))
  },
}

/** Terser gains about 4% on esbuild after gzip, but is slow, so its results are kept. */
export async function squeeze(code: string): Promise<string> {
  const options = { module: true, ecma: 2020, compress: { passes: 2 } } as const
  const key = createHash('sha256').update(JSON.stringify(options)).update(code).digest('hex')
  const path = `.cache/terser/${key}.js`
  if (!existsSync(path)) write(path, (await minify(code, options)).code ?? code)
  return readFileSync(path, 'utf8')
}
