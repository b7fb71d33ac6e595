import { dirname } from 'node:path'
import type { IconPack } from '../types.js'
import { INHERITED } from './allowed.js'
import { type CleanOptions, toDrawing, warningsOf } from './clean.js'
import { checkId, collect, type Found, type PackOptions, type Progress, toIconName } from './collect.js'
import { IconFileError } from './error.js'
import { readText, toPath } from './read.js'
import { referencesOf } from './sanitize.js'
import { parseWithoutStyles } from './styles.js'
import { byId, descendants, type Element, element, elementsIn } from './tree.js'

export interface IconSpriteFileOptions extends PackOptions, CleanOptions {
  /** The start of each symbol's id that is no part of its name, such as `icon-`. */
  prefix?: string
  /** Attributes for each icon's `<svg>`, for a sprite that leaves its fill and stroke to the page. Lucide's needs none. */
  paint?: Record<string, string>
  onProgress?: Progress
}

// Lucide's sprite does not say that it is drawn in strokes, and filled in it shows only blots.
const LUCIDE = /<!--\s*@license lucide/
const LUCIDE_PAINT = {
  fill: 'none',
  stroke: 'currentColor',
  'stroke-width': '2',
  'stroke-linecap': 'round',
  'stroke-linejoin': 'round',
}

/** The outermost `<symbol>` and `<svg>` elements that have an id. */
const symbolsIn = (parent: Element): Element[] =>
  elementsIn(parent).flatMap((node) =>
    /^(?:symbol|svg)$/.test(node.name) && node.attributes.id ? node : symbolsIn(node),
  )

/** What a symbol uses from elsewhere in the sprite, such as a gradient that several share. */
function sharedParts(symbol: Element, ids: Map<string, Element>): Element[] {
  const inside = new Set(descendants(symbol))
  const own = byId(symbol)
  const parts: Element[] = []
  for (const node of inside) {
    for (const target of referencesOf(node, ids)) {
      if (inside.has(target) || own.has(target.attributes.id ?? '')) continue
      parts.push(target)
      for (const each of descendants(target)) inside.add(each)
    }
  }
  return parts
}

/**
 * Reads the symbols of an SVG sprite as a pack. A symbol named `home--24` is the 24 px drawing of `home`.
 *
 * @example
 * const pack = await loadIconSprite('sprite.svg', { id: 'acme', prefix: 'icon-' })
 */
export async function loadIconSprite(location: string | URL, options: IconSpriteFileOptions): Promise<IconPack> {
  checkId(options.id)
  const file = toPath(location)
  const text = await readText(file)
  const { prefix = '', paint = LUCIDE.test(text) ? LUCIDE_PAINT : undefined } = options
  const sprite = parseWithoutStyles(file, text, warningsOf(file, options.onWarning))
  const ids = byId(sprite)
  const symbols = symbolsIn(sprite)
  if (symbols.length === 0) throw new IconFileError(file, 'it is not a sprite: it has no <symbol> with an id.')
  const inherited = Object.entries(sprite.attributes).filter(([name]) => INHERITED.has(name) || name === 'viewBox')
  const sized = new Set(symbols.map(({ attributes }) => /^(.+)--\d+$/.exec(attributes.id ?? '')?.[1]))

  const found = symbols.map((symbol, index): Found => {
    const { id = '', display: _, ...attributes } = symbol.attributes
    const origin = `${file}#${id}`
    const parts = sharedParts(symbol, ids)
    const children = structuredClone([...symbol.children, ...(parts.length > 0 ? [element('defs', {}, parts)] : [])])
    const svg = element('svg', { ...Object.fromEntries(inherited), ...paint, ...attributes }, children)
    const [, name = id, size = sized.has(id) ? 16 : 0] = /^(.+)--(\d+)$/.exec(id) ?? []
    const drawing = { ...toDrawing(origin, svg, options), size: Number(size) || undefined }
    options.onProgress?.(index + 1, symbols.length)
    const unprefixed = name.startsWith(prefix) ? name.slice(prefix.length) : name
    return { origin, name: toIconName(origin, unprefixed), drawings: [drawing] }
  })
  return collect(found, options, dirname(file))
}
