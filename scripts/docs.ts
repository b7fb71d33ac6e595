// Rewrites the files that follow from the types, the examples and the manual's pages.
import { existsSync, readFileSync } from 'node:fs'
import { write } from './build/files.js'
import { generate } from './docs/generate.js'
import { compareSnapshots, SNAPSHOT_PATH } from './docs/snapshot.js'

const changed = Object.entries(generate()).filter(
  ([path, text]) => !existsSync(path) || readFileSync(path, 'utf8') !== text,
)

for (const [path, text] of changed) {
  if (path === SNAPSHOT_PATH && existsSync(path)) {
    const { breaks } = compareSnapshots(readFileSync(path, 'utf8'), text)
    for (const line of breaks) console.warn(`This breaks the public API: ${line}`)
  }
  write(path, text)
  console.log(`Wrote ${path}`)
}
if (changed.length === 0) console.log('The generated files are up to date.')
