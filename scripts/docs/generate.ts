import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { readPages } from '../../src/mcp/pages.js'
import { type Files, find } from '../build/files.js'
import { llmsText } from './llms.js'
import { manifestOf } from './manifest.js'
import { componentReference, otherReference } from './markdown.js'
import { readApi } from './read-api.js'
import { readExamples } from './read-examples.js'
import { SNAPSHOT_PATH, snapshotOf } from './snapshot.js'

const BLOCK = /^<!-- generated -->\r?\n.*?^<!-- \/generated -->$/ms

function fill(path: string, content: string): string {
  const page = readFileSync(path, 'utf8')
  if (!BLOCK.test(page)) throw new Error(`${path} needs the lines <!-- generated --> and <!-- /generated -->.`)
  return page.replace(BLOCK, () => `<!-- generated -->\n\n${content}\n\n<!-- /generated -->`)
}

/** What each generated file should hold, by its path. */
export function generate(): Files {
  const api = readApi()
  const folders = find('docs/components', /\.md$/).map((path) => basename(path, '.md'))
  const files: Files = {
    'custom-elements.json': manifestOf(api.elements),
    'llms.txt': llmsText(readPages()),
    'docs/api.md': fill('docs/api.md', otherReference(api, folders)),
    [SNAPSHOT_PATH]: snapshotOf(api),
  }
  for (const folder of folders) {
    const path = `docs/components/${folder}.md`
    files[path] = fill(path, componentReference(folder, api, readExamples(folder)))
  }
  return files
}
