import { basename } from 'node:path'
import { type BuildOptions, build } from 'esbuild'
import { type Files, find, write } from './files.js'
import { squeeze, withoutPrivateChecks, withStaticImports } from './minify.js'

const browser: BuildOptions = { bundle: true, format: 'esm', target: 'es2022', legalComments: 'none' }

// Pages that use these load them by themselves, so winnow.js goes without.
const ON_DEMAND = ['wn-hotkey', 'find-bar', 'list-filter']

/** Bundles `<tag>.js` for each file in src/elements, and `winnow.js` with all of them. */
export async function buildElements(): Promise<Files> {
  const tags = find('src/elements', /(?<!index)\.ts$/).map((path) => basename(path, '.ts'))
  write(
    'src/generated/elements.ts',
    `${tags.map((tag) => `export * from '../elements/${tag}.js'\n`).join('')}export {}\n`,
  )

  const files: Files = {}
  for (const name of ['index', ...tags]) {
    const included = name === 'index' ? tags.filter((tag) => !ON_DEMAND.includes(tag)) : [name]
    const { outputFiles } = await build({
      ...browser,
      stdin: { contents: included.map((tag) => `import './src/elements/${tag}.ts'\n`).join(''), resolveDir: '.' },
      // package.json lists side effects by their paths in dist/, so it would have these sources dropped.
      ignoreAnnotations: true,
      minify: true,
      charset: 'utf8',
      plugins: [withoutPrivateChecks, withStaticImports],
      write: false,
    })
    files[name === 'index' ? 'winnow.js' : `${name}.js`] = await squeeze(outputFiles.map((file) => file.text).join(''))
  }
  return files
}
