import { readFileSync } from 'node:fs'
import type { ManualPage } from '../../src/mcp/pages.js'

const ADVICE = `Apps write Hono JSX or plain templates, and no browser code. Mount \`assets()\` and put \`<Assets />\` in the head.
Components and routes come from \`winnow-ui\`, filters from \`winnow-ui/query\`, and SQL from \`winnow-ui/sql\`.
The links are relative to this file, in the package and in the demo alike. \`npx winnow mcp\` serves the same pages.`

/** The text of llms.txt: what the project is, and a link to each page. */
export function llmsText(pages: ManualPage[]): string {
  const { description } = JSON.parse(readFileSync('package.json', 'utf8'))
  const list = (kind: ManualPage['kind']): string =>
    pages
      .filter((page) => page.kind === kind)
      .map(({ id, title, summary }) => `- [${title}](docs/${id}.md): ${summary}`)
      .join('\n')
  const parts = [
    '# Winnow',
    `> ${description}.`,
    ADVICE,
    '## Guides',
    list('guide'),
    '## Components',
    list('component'),
  ]
  return `${parts.join('\n\n')}\n`
}
