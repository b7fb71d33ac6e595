import { Marked, Renderer, type Token, type Tokens } from 'marked'
import type { ManualPage } from 'winnow-ui/mcp'
import { codeBlock, escapeHtml } from './highlight.js'

export interface ExamplePart {
  /** The name of its export. */
  example: string
  title: string
  /** Its imports and data, as HTML. */
  setUp: string
  source: string
}

/** A page is prose, as HTML, with live examples in between. */
export type Part = string | ExamplePart

/** The demo's URL for a link between the Markdown files, or none if the demo does not serve its target. */
function urlOf(href: string, page: ManualPage): string | undefined {
  if (/^(?:https?:|#)/.test(href)) return href
  const { protocol, pathname, hash } = new URL(href, `file:///docs/${page.id}.md`)
  if (protocol !== 'file:') return undefined
  if (pathname.startsWith('/docs/')) return pathname.replace(/\.md$|\/$/, '') + hash
  return /^\/(?:llms\.txt|custom-elements\.json)$/.test(pathname) ? pathname : undefined
}

function markedFor(page: ManualPage): Marked {
  const anchors = page.sections.map(({ anchor }) => anchor)
  return new Marked({
    renderer: {
      heading({ tokens, depth }) {
        const [id, text] = [escapeHtml(anchors.shift() ?? ''), this.parser.parseInline(tokens)]
        const linked = depth === 1 || text.includes('<a ') ? text : `<a class="anchor" href="#${id}">${text}</a>`
        return `<h${depth} id="${id}">${linked}</h${depth}>`
      },
      code: ({ text, lang }) => codeBlock(text, lang),
      html: ({ text }) => (text.startsWith('<!--') ? '' : escapeHtml(text)),
      link({ href, tokens }) {
        const [url, text] = [urlOf(href, page), this.parser.parseInline(tokens)]
        return url ? `<a href="${escapeHtml(url)}">${text}</a>` : text
      },
      image: ({ href, text }) => `<img src="${escapeHtml(urlOf(href, page) ?? '')}" alt="${escapeHtml(text)}">`,
      table(token) {
        const kind = /^(?:Prop|Option|Property),Type/.test(token.header.map(({ text }) => text).join()) ? ' props' : ''
        const table = Renderer.prototype.table.call(this, token).replaceAll('<th></th>', '<td></td>')
        return `<div class="table${kind}" tabindex="0">${table}</div>`
      },
    },
  })
}

function examplePart(example: string, title: string, code: string): ExamplePart {
  const start = Math.max(code.lastIndexOf('\nexport '), 0)
  const [setUp, source] = [code.slice(0, start), code.slice(start)].map((text) => codeBlock(text.trim(), 'tsx'))
  return { example, title, setUp: setUp ?? '', source: source ?? '' }
}

function parse(page: ManualPage): Part[] {
  const marked = markedFor(page)
  const tokens = marked.lexer(page.markdown).filter(({ type }) => type !== 'space')
  const parts: Part[] = []
  let prose: Token[] = []
  for (let token = tokens.shift(); token; token = tokens.shift()) {
    const name = token.type === 'html' && token.raw.match(/^<!-- example: (\w+) -->/)?.[1]
    if (name) {
      const title = (prose.at(-1) as Tokens.Heading).text
      parts.push(marked.parser(prose), examplePart(name, title, (tokens.shift() as Tokens.Code).text))
      prose = []
    } else prose.push(token)
  }
  return [...parts, marked.parser(prose)]
}

const parsed = new WeakMap<ManualPage, Part[]>()

export function partsOf(page: ManualPage): Part[] {
  const parts = parsed.get(page) ?? parse(page)
  parsed.set(page, parts)
  return parts
}
