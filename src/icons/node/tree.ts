import { type CustomPlugin, optimize, type PluginConfig, type XastElement } from 'svgo'
import { escapeHtml } from '../../html/escape.js'
import { paintHtml } from '../drawing.js'
import { expandEntities } from './entities.js'
import { IconFileError } from './error.js'

export type Element = XastElement

const DEEPEST = 200

export const element = (name: string, attributes: Record<string, string>, children: Element['children']): Element => ({
  type: 'element',
  name,
  attributes,
  children,
})

export const elementsIn = (parent: Element): Element[] => parent.children.filter((child) => child.type === 'element')

/** `root` and every element below it, in document order. */
export function descendants(root: Element, all: Element[] = []): Element[] {
  all.push(root)
  for (const child of elementsIn(root)) descendants(child, all)
  return all
}

/** Elements by id. Of two with one id, the first counts, as in a browser. */
export function byId(root: Element): Map<string, Element> {
  const found = new Map<string, Element>()
  for (const node of descendants(root).reverse()) if (node.attributes.id) found.set(node.attributes.id, node)
  return found
}

/** An element's content, in a form that HTML and XML parsers read alike. */
export function innerMarkup(parent: Element): string {
  const parts = parent.children.map((child) => {
    if (child.type !== 'element') return child.type === 'text' || child.type === 'cdata' ? escapeHtml(child.value) : ''
    const content = innerMarkup(child)
    return `<${child.name}${paintHtml(child.attributes)}${content ? `>${content}</${child.name}>` : '/>'}`
  })
  return parts.join('')
}

/** Some editors write `<svg:path>`. */
function dropPrefix(file: string, node: Element, prefix: string, depth: number): void {
  if (depth > DEEPEST) throw new IconFileError(file, `its elements are nested more than ${DEEPEST} deep.`)
  if (node.name.startsWith(prefix)) node.name = node.name.slice(prefix.length)
  for (const child of elementsIn(node)) dropPrefix(file, child, prefix, depth + 1)
}

/** Markup that is copied from an HTML page uses `xlink:` without declaring it. */
function declareXlink(text: string): string {
  if (!text.includes('xlink:') || text.includes('xmlns:xlink')) return text
  return text.replace(/<svg(?=[\s>])/, '<svg xmlns:xlink="http://www.w3.org/1999/xlink"')
}

/** Parses an SVG document and runs SVGO plugins on it. Any failure names the file. */
export function parseSvg(file: string, text: string, plugins: PluginConfig[] = [], floatPrecision?: number): Element {
  let svg: Element | undefined
  const findRoot: CustomPlugin = {
    name: 'findRoot',
    fn(root) {
      const [first, second] = root.children.filter((child) => child.type === 'element')
      if (!first || !/(?:^|:)svg$/.test(first.name))
        throw new IconFileError(
          file,
          `it is not an SVG file: ${first ? `its root is <${first.name}>` : 'it is empty'}.`,
        )
      if (second) throw new IconFileError(file, 'it has more than one root element. Give each icon its own file.')
      const prefixes = Object.keys(first.attributes).filter((name) => first.attributes[name]?.endsWith('/2000/svg'))
      dropPrefix(file, first, `${prefixes.find((name) => name.startsWith('xmlns:'))?.slice(6) ?? 'svg'}:`, 0)
      svg = first
    },
  }
  try {
    // A declaration that is still there is in a comment or a second DOCTYPE, and the parser must not learn it.
    const expanded = expandEntities(file, text).replaceAll('<!ENTITY', '<!entity')
    optimize(declareXlink(expanded), { floatPrecision, plugins: [findRoot, ...plugins] })
  } catch (error) {
    if (error instanceof IconFileError) throw error
    const { reason, line, message } = error as Error & { reason?: string; line?: number }
    const cause = reason ? `at line ${line}: ${reason}` : `(${message})`
    throw new IconFileError(file, `it is not valid SVG ${cause.replace(/\.?$/, '.')}`)
  }
  return svg as Element
}
