import { readdirSync, readFileSync } from 'node:fs'

/** A heading of a page, and the text up to the next. */
export interface ManualSection {
  /** Plain text. The first section has the page's title. */
  heading: string
  /** 1 for `#`, 2 for `##`, and so on. */
  level: number
  /** What follows `#` in a link to it, as on GitHub. */
  anchor: string
  /** Plain text, with its tables and code. */
  text: string
}

export interface ManualPage {
  /** Its path in docs/ without `.md`, such as `sql` or `components/button`. */
  id: string
  kind: 'guide' | 'component'
  title: string
  /** Its first sentence or two, as plain text. A page with no introduction lists its topics. */
  summary: string
  markdown: string
  sections: ManualSection[]
}

const DOCS = new URL('../../docs/', import.meta.url)
const SHORTEST_SUMMARY = 40

// In reading order. Any other guide follows these.
const FIRST =
  'first-panel sources query-language sql forms htmx icons theming configuration languages security deploying editors'

function plain(markdown: string): string {
  return markdown
    .replace(/`` (.*?) ``|`(.*?)`|<!--.*?-->|!?\[([^\]]*)\]\([^)]*\)|\*\*/g, (_, long, short, link) =>
      (long ?? short ?? link ?? '').replace(link ? /`/g : /^$/, ''),
    )
    .replace(/^[\s|:-]+$|^\s*\||\|\s*$/g, '')
    .replace(/(?:\s+\|)+(?=\s)/g, ' ·')
    .replaceAll('\\|', '|')
}

function sectionsOf(markdown: string): ManualSection[] {
  const sections: ManualSection[] = []
  const uses = new Map<string, number>()
  let inCode = false
  for (const line of markdown.split(/\r?\n/)) {
    const isFence = line.trimStart().startsWith('```')
    if (isFence) inCode = !inCode
    const [, marks, title] = (!inCode && line.match(/^(#{1,6}) +(.*)/)) || []
    const last = sections.at(-1)
    if (marks && title) {
      const heading = plain(title).trim()
      const slug = heading
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-')
      const count = uses.get(slug) ?? 0
      uses.set(slug, count + 1)
      sections.push({ heading, level: marks.length, anchor: count ? `${slug}-${count}` : slug, text: '' })
    } else if (last && !isFence) last.text += `${inCode ? line : plain(line)}\n`
  }
  return sections.map((section) => ({ ...section, text: section.text.trim() }))
}

function summaryOf(text: string): string {
  const paragraph = (text.split('\n\n')[0] ?? '').replace(/\s+/g, ' ')
  let summary = ''
  for (const sentence of paragraph.split(/(?<=\.) /)) if (summary.length < SHORTEST_SUMMARY) summary += ` ${sentence}`
  return summary.trim()
}

function readPage(id: string): ManualPage {
  const markdown = readFileSync(new URL(`${id}.md`, DOCS), 'utf8')
  const sections = sectionsOf(markdown)
  const { heading: title = id, text = '' } = sections[0] ?? {}
  const kind = id.startsWith('components/') ? 'component' : 'guide'
  const topics = sections.filter(({ level }) => level === 2).map(({ heading }) => heading)
  return { id, kind, title, summary: summaryOf(text) || topics.join(' · '), markdown, sections }
}

/** Every page in the package's docs/: the guides in reading order, then the components by name. */
export function readPages(): ManualPage[] {
  const first = FIRST.split(' ')
  const place = (id: string): number =>
    first.includes(id) ? first.indexOf(id) : first.length + Number(id.startsWith('components/'))
  return readdirSync(DOCS, { recursive: true })
    .map((name) => String(name).replaceAll('\\', '/'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => name.slice(0, -'.md'.length))
    .sort((a, b) => place(a) - place(b) || (a < b ? -1 : 1))
    .map(readPage)
}
