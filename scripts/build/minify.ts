import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import type { Plugin } from 'esbuild'
import { type MinifyOptions, minify } from 'terser'
import { find, write } from './files.js'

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

/**
 * The source imports GitHub's elements late so that a server can load it. A drop-in file can do without that machinery,
 * except for `<remote-input>`, whose module takes its tag name as soon as it runs.
 */
export const withStaticImports: Plugin = {
  name: 'with-static-imports',
  setup(build) {
    build.onLoad({ filter: /transports\.ts$/ }, ({ path }) => {
      const imports: string[] = []
      const hoist = (_: string, from: string, name: string): string => {
        imports.push(`import { ${name} } from ${from}\n`)
        return name
      }
      const source = readFileSync(path, 'utf8').replace(/\(await import\(('.+?')\)\)\.(\w+)/g, hoist)
      return { contents: imports.join('') + source, loader: 'ts' }
    })
  },
}

/**
 * Properties that never leave a bundle, so the drop-in files shorten them. A name does not belong here if browser code
 * also reads it from the DOM, a dataset, JSON, an event's detail, another library or another element, or if a message has it
 * as a placeholder.
 */
const INTERNAL_PROPERTIES = [
  // <select-panel>
  'activate answers commit committed cover decided element elements emit extend folded forget grow highlighted',
  'isCleared isFresh isLocal isOpen isRemote kept leading learn leave list matching node offer one paint parts pending',
  'picks prefetch rebase results rowOf say selection setAll single sync window woken',
  // <filter-input> and the query language
  'act later meaning pieces refusal remember term tokens typed',
  // Both
  'control move navigation',
  // <remote-input>'s own state
  'controller currentQuery',
].flatMap((names) => names.split(' '))

const INTERNAL = INTERNAL_PROPERTIES.join('|')

/** Catches the likeliest ways for one of those names to be needed as it is written. */
function checkInternal(code: string): void {
  const messages = ['src/query/messages.ts', ...find('src/i18n/en', /\.ts$/)].map((path) => readFileSync(path, 'utf8'))
  const use =
    code.match(new RegExp(`\\.(?:dataset|detail|form)\\??\\.(${INTERNAL})\\b`)) ??
    messages.join('').match(new RegExp(`\\{(${INTERNAL})\\}`))
  if (use) throw new Error(`${use[0]} needs its name. Take "${use[1]}" out of INTERNAL_PROPERTIES.`)
}

/** Terser gains about 4% on esbuild after gzip, but is slow, so its results are kept. */
export async function squeeze(code: string): Promise<string> {
  checkInternal(code)
  const options: MinifyOptions = {
    module: true,
    ecma: 2020,
    compress: { passes: 3, pure_getters: true, unsafe_arrows: true },
    // `builtins`, because some of the names are also those of web APIs that the elements do not use.
    mangle: { properties: { builtins: true, regex: `^(${INTERNAL})$` } },
  }
  const key = createHash('sha256').update(JSON.stringify(options)).update(code).digest('hex')
  const path = `.cache/terser/${key}.js`
  if (!existsSync(path)) write(path, (await minify(code, options)).code ?? code)
  return readFileSync(path, 'utf8')
}
