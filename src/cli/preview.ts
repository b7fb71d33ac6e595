import { escapeHtml } from '../html/escape.js'
import { creditOf } from '../icons/files.js'
import { prefixIds } from '../icons/ids.js'
import { iconMarkup } from '../icons/markup.js'
import type { IconData, IconPack } from '../icons/types.js'
import { count } from './report.js'

export const PREVIEW_CSS = `:root { color-scheme: light dark; font: 14px/1.5 system-ui, sans-serif }
body { max-width: 80rem; margin: 2rem auto; padding: 0 1rem }
h1 { margin: 0; font-size: 1.5rem }
h2 { margin-top: 2rem; font-size: 1rem }
ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(9rem, 1fr)); gap: 0.5rem; padding: 0 }
li { display: grid; gap: 0.5rem; place-items: start center; padding: 1rem 0.5rem; border: 1px solid #8884; border-radius: 6px }
svg { max-width: 100% }
code { font-size: 0.75rem; text-align: center; overflow-wrap: anywhere; user-select: all }
`

function cell(icon: IconData): string {
  // Ids come from the name, so that the same icons always give the same page.
  const svg = iconMarkup(icon, { size: 32 }, { refer: (_, { body }) => prefixIds(body, `${icon.name}--id`) })
  return `<li>${svg}<code>${icon.pack}:${icon.name}</code></li>\n`
}

/** A page of every icon with its name, by group. It needs no script and no server. */
export function previewPage(pack: IconPack): string {
  const groups = new Map<string, string>()
  for (const icon of pack.icons) groups.set(icon.group ?? '', (groups.get(icon.group ?? '') ?? '') + cell(icon))
  const sections = [...groups.keys()]
    .sort()
    .map((group) => `${group && `<h2>${escapeHtml(group)}</h2>\n`}<ul>\n${groups.get(group)}</ul>\n`)
  const title = escapeHtml(pack.title ?? pack.id)
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="stylesheet" href="preview.css">
<main>
<h1>${title}</h1>
<p>${escapeHtml(creditOf(pack))}: ${count(pack.icons.length, 'icon')}</p>
${sections.join('')}</main>
</html>
`
}
