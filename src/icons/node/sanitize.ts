import { ATTRIBUTES, ELEMENTS, FUNCTIONS } from './allowed.js'
import { IconFileError, type Warn } from './error.js'
import { byId, descendants, type Element, elementsIn } from './tree.js'

const URL_VALUE = /^url\(\s*(?:"([^"]*)"|'([^']*)'|([^)]*))\s*\)\s*(.*)$/is
const BITMAP = /^data:image\/(?:png|jpe?g|gif|webp);base64,[\w+/=\s]+$/
const NOTICED = /^(?:script|animate\w*|set)$/
const TEXT = /^(?:text|tspan|textPath)$/
const MOST_SHAPES = 100_000

function decodeId(fragment: string): string {
  try {
    return decodeURIComponent(fragment)
  } catch {
    return fragment
  }
}

const hrefOf = ({ attributes }: Element): string | undefined =>
  attributes.href ?? Object.entries(attributes).find(([name]) => name.endsWith(':href'))?.[1]

function urlIn(value: string): { url: string; fallback: string } | undefined {
  const [match, double, single, bare, fallback = ''] = URL_VALUE.exec(value.trim()) ?? []
  return match === undefined ? undefined : { url: (double ?? single ?? bare ?? '').trim(), fallback }
}

/** The element of the same file that a URL points at. */
function targetOf(url: string | undefined, ids: Map<string, Element>): Element | undefined {
  const fragment = url?.trim().startsWith('#') ? url.trim().slice(1) : undefined
  return fragment === undefined ? undefined : (ids.get(fragment) ?? ids.get(decodeId(fragment)))
}

/** The elements that `node` itself refers to. */
export const referencesOf = (node: Element, ids: Map<string, Element>): Element[] =>
  [hrefOf(node), ...Object.values(node.attributes).map((value) => urlIn(value)?.url)].flatMap(
    (url) => targetOf(url, ids) ?? [],
  )

/** A `<switch>` shows its first child that asks for nothing. Illustrator puts its own data before that one. */
function openSwitch(node: Element): void {
  const drawn = elementsIn(node).filter(
    ({ name, attributes }) => (ELEMENTS.has(name) || name === 'a') && !attributes.requiredExtensions,
  )
  const shown = drawn.find(({ attributes }) => !attributes.systemLanguage) ?? drawn[0]
  node.children = shown ? [shown] : []
}

function keepAllowedElements(parent: Element, warn: Warn): void {
  const inText = TEXT.test(parent.name)
  parent.children = parent.children.filter((node) => {
    if (node.type !== 'element') return inText && (node.type === 'text' || node.type === 'cdata')
    if (node.name === 'switch') openSwitch(node)
    if (node.name === 'switch' || node.name === 'a') {
      node.name = inText ? 'tspan' : 'g'
      for (const name of Object.keys(node.attributes)) if (name.endsWith('href')) delete node.attributes[name]
    }
    if (NOTICED.test(node.name) || node.name === 'foreignObject' || node.name === 'flowRoot')
      warn(`<${node.name}> was removed.`)
    if (!ELEMENTS.has(node.name)) return false
    keepAllowedElements(node, warn)
    return true
  })
}

const isPlainValue = (value: string): boolean =>
  !value.includes('\\') &&
  value
    .split('(')
    .slice(0, -1)
    .every((before) => FUNCTIONS.has(/[a-z][a-z-]*$/.exec(before.trimEnd().slice(-20).toLowerCase())?.[0] ?? ''))

/** Keeps the allowed attributes. Ids are given anew, so that any name an editor wrote is safe to prefix. */
function keepAllowedAttributes(svg: Element, warn: Warn): void {
  const ids = byId(svg)
  ids.delete(svg.attributes.id ?? '')
  const newIds = new Map<Element, string>()
  const refer = (url: string): string | undefined => {
    const target = targetOf(url, ids)
    if (!target && !url.trim().startsWith('#'))
      warn(`the reference to ${JSON.stringify(url.slice(0, 60))} was removed.`)
    if (target && !newIds.has(target)) newIds.set(target, `i${newIds.size}`)
    return target && `#${newIds.get(target)}`
  }
  const cleanValue = (name: string, value: string): string | undefined => {
    const { url, fallback = '' } = urlIn(value) ?? {}
    if (url === undefined) return isPlainValue(value) ? value.replace(/\s+/g, ' ').trim() : undefined
    const local = refer(url)
    if (local) return `url(${local})`
    return name === 'fill' || name === 'stroke' ? (isPlainValue(fallback) && fallback) || 'none' : undefined
  }

  for (const node of descendants(svg)) {
    const kept: Record<string, string> = {}
    for (const [name, value] of Object.entries(node.attributes)) {
      const clean = ATTRIBUTES.has(name) && name !== 'id' && name !== 'href' && cleanValue(name, value)
      if (clean && clean !== 'inherit') kept[name] = clean
    }
    const href = hrefOf(node)
    const isBitmap = node.name === 'image' && BITMAP.test(href ?? '')
    if (isBitmap) warn('it holds a bitmap, which a Content Security Policy shows only with img-src data:.')
    const local = href && (isBitmap ? href.replace(/\s/g, '') : refer(href))
    if (local && (isBitmap || node.name !== 'image')) kept.href = local
    node.attributes = kept
  }
  for (const [node, id] of newIds) node.attributes.id = id
  for (const node of descendants(svg)) {
    node.children = node.children.filter(
      (child) => child.type !== 'element' || child.attributes.href || !/^(?:use|image|feImage)$/.test(child.name),
    )
  }
}

/** A `<use>` of a group of `<use>`s multiplies as entities do, in every browser that shows the icon. */
function checkCopies(file: string, svg: Element): void {
  const ids = byId(svg)
  const counts = new Map<Element, number>()
  const count = (node: Element, depth: number): number => {
    const known = depth > 500 ? Infinity : counts.get(node)
    if (known !== undefined) return known
    counts.set(node, Infinity)
    const target = node.name === 'use' ? targetOf(node.attributes.href, ids) : undefined
    const total = (target ? [target] : elementsIn(node)).reduce((sum, child) => sum + count(child, depth + 1), 1)
    counts.set(node, total)
    return total
  }
  if (count(svg, 0) > MOST_SHAPES)
    throw new IconFileError(file, 'it has more than 100,000 elements, counting copies by <use>, or a <use> of itself.')
}

/** Leaves only what draws, and only references to the file's own elements. */
export function sanitize(file: string, svg: Element, warn: Warn): void {
  keepAllowedElements(svg, warn)
  keepAllowedAttributes(svg, warn)
  checkCopies(file, svg)
}
