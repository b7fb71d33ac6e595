import type { PluginConfig } from 'svgo'
import { PROPERTIES } from './allowed.js'
import type { Warn } from './error.js'
import { type Element, elementsIn, parseSvg } from './tree.js'

const INLINE_STYLES: PluginConfig[] = [
  'mergeStyles',
  { name: 'inlineStyles', params: { onlyMatchedOnce: false, useMqs: ['', 'media screen', 'media all'] } },
]
const DECLARATION = /(?:"[^"]*"|'[^']*'|\([^()]*\)|[^;])+/g
const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/g
const FONT = /^(.*?)([\d.]+(?:px|pt|em|%))(?:\s*\/\s*\S+)?\s+(.+)$/
const GEOMETRY = /^(?:width|height|r[xy]?|c?[xy])$/
// These change the picture, and no attribute can stand for them.
const NEEDS_STYLE =
  /^(?:mix-blend-mode|transform-box|animation|text-transform|background(?:-color)?|rotate|scale|translate)$/
const NO_EFFECT = /^(?:normal|none|transparent|view-box)$/
const LONGEST_VALUE = 2000

function declarationsOf(style: string): [string, string][] {
  const all = (style.replace(/\/\*.*?(?:\*\/|$)/gs, '').match(DECLARATION) ?? []).map((text) => {
    const colon = text.indexOf(':')
    const name = text.slice(0, Math.max(colon, 0)).trim()
    const [value = '', important] = text.slice(colon + 1).split(/!\s*important/i)
    return { name: name.startsWith('--') ? name : name.toLowerCase(), value: value.trim(), important }
  })
  return all
    .filter(({ name, value }) => name && value && value.length <= LONGEST_VALUE)
    .sort((a, b) => Number(a.important !== undefined) - Number(b.important !== undefined))
    .map(({ name, value }) => [name, value])
}

/** The attribute takes no units, and has fewer functions than CSS. */
const toTransformAttribute = (value: string): string =>
  value
    .replace(/(-?[\d.]+)(turn|rad)\b/g, (_, angle, unit) => `${angle * (unit === 'turn' ? 360 : 180 / Math.PI)}`)
    .replace(/(?<=\d)(?:px|deg)/g, '')
    .replace(/translateX\(/g, 'translate(')
    .replace(/translateY\(/g, 'translate(0,')
    .replace(/scaleX\(([^)]*)/g, 'scale($1,1')
    .replace(/scaleY\(/g, 'scale(1,')

function toAttributes(name: string, value: string): Record<string, string> {
  if (name === 'transform') return { transform: toTransformAttribute(value) }
  if (GEOMETRY.test(name)) return /^[\d.]+(?:px)?$/.test(value) ? { [name]: value } : {}
  if (name === 'd') return { d: /^path\(\s*["']([^"']*)/.exec(value)?.[1] ?? '' }
  if (name === 'marker') return { 'marker-start': value, 'marker-mid': value, 'marker-end': value }
  if (name !== 'font') return PROPERTIES.has(name) ? { [name]: value } : {}
  const [, before = '', size, family] = FONT.exec(value) ?? []
  if (!size || !family) return {}
  const weight = /bold|\d00/.exec(before)?.[0] ?? 'normal'
  const style = /italic|oblique/.exec(before)?.[0] ?? 'normal'
  return { 'font-size': size, 'font-family': family, 'font-weight': weight, 'font-style': style }
}

function moveStyles(node: Element, inherited: Map<string, string>, warn: Warn): void {
  const { attributes } = node
  const declarations = declarationsOf(attributes.style ?? '')
  const own = declarations.filter(([name]) => name.startsWith('--'))
  const variables = own.length > 0 ? new Map([...inherited, ...own]) : inherited
  for (const [name, value] of declarations) {
    // Figma follows each colour with a wide-gamut twin. The first is the one that every browser shows.
    if (value.startsWith('color(') && attributes[name]) continue
    if (NEEDS_STYLE.test(name) && !NO_EFFECT.test(value)) warn(`${name} was removed, because it needs an inline style.`)
    Object.assign(attributes, toAttributes(name, value))
  }
  delete attributes.style
  for (const [name, value] of Object.entries(attributes)) {
    if (!value.includes('var(') || value.length > LONGEST_VALUE) continue
    attributes[name] = value.replace(
      VARIABLE,
      (_, variable: string, fallback?: string) => variables.get(variable) ?? fallback?.trim() ?? 'inherit',
    )
  }
  for (const child of elementsIn(node)) moveStyles(child, variables, warn)
}

/** Inkscape and Illustrator keep a text's spaces with `xml:space`, which cleaning drops. No-break spaces need nothing. */
function keepSpaces(node: Element, inherited: boolean): void {
  const { 'xml:space': space, style = '' } = node.attributes
  const keeps = /white-space:\s*pre\b/.test(style) || (space ? space === 'preserve' : inherited)
  for (const child of node.children) {
    if (child.type === 'element') keepSpaces(child, keeps)
    else if (child.type === 'text' && keeps)
      child.value = child.value.replace(/[ \t\r\n]{2,}|^[ \t\r\n]|[ \t\r\n]$/g, (run) => '\u00a0'.repeat(run.length))
  }
}

/** Parses an SVG document and turns its styles into attributes, which reach no other element and pass any CSP. */
export function parseWithoutStyles(file: string, text: string, warn: Warn): Element {
  const svg = parseSvg(file, text, /<(?:\w+:)?style/.test(text) || text.includes('<!ENTITY') ? INLINE_STYLES : [])
  keepSpaces(svg, false)
  moveStyles(svg, new Map(), warn)
  return svg
}
