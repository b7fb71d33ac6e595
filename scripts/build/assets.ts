import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { type Files, write } from './files.js'

/** Writes the drop-in files to public/, and into a module so that `assets()` needs no file system. */
export function writeAssetModule(dropIns: Files): void {
  for (const [name, text] of Object.entries(dropIns)) write(`public/${name}`, text)

  const htmx = readFileSync('node_modules/htmx.org/dist/htmx.min.js', 'utf8').replace(/\/\/# sourceMappingURL.*/, '')
  const entries = Object.entries({ ...dropIns, 'htmx.js': htmx }).map(([name, text]) => {
    const hash = createHash('sha256').update(text).digest('hex').slice(0, 10)
    return [name, { file: name.replace(/\.\w+$/, `-${hash}$&`), text }]
  })
  const type = 'Record<string, { file: string; text: string }>'
  write(
    'src/generated/assets.ts',
    `export const assetFiles: ${type} = ${JSON.stringify(Object.fromEntries(entries))}\n`,
  )
}
