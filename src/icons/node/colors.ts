import { colorToString, stringToColor } from '@iconify/utils/lib/colors/index'
import type { IconDrawing } from '../types.js'
import { SHAPES } from './allowed.js'
import { byId, descendants, type Element, elementsIn } from './tree.js'

type Property = 'fill' | 'stroke'

/** One fill or stroke that shows. `source` is the element whose attribute gives it. */
interface Paint {
  source: Element
  property: Property
  color: string
  translucent: boolean
}

/** What an element inherits. */
interface State {
  sources: Partial<Record<Property, Element>>
  values: Record<string, string | undefined>
  opacity: number
}

const PROPERTIES = ['fill', 'stroke'] as const
const CONTAINERS = /^(?:svg|g|use)$/
// One straight segment has no inside, so its fill never shows.
const STRAIGHT =
  /^(?:M[\s,]*(?:-?(?:\d+\.?\d*|\.\d+)[\s,]*){2}[HV][\s-]*[\d.]+\s*|M[\d\s,.-]{3,24}L\s*-?[\d.]+[\s,]*-?[\d.]+\s*)$/i
const CURRENT = 'currentColor'

const toOpacity = (value = '1'): number => Number.parseFloat(value) / (value.endsWith('%') ? 100 : 1)

/** One spelling for each colour, without its alpha, so that `#000`, `black` and `rgb(0 0 0)` are the same. */
function parseColor(value: string): { color: string; alpha: number } {
  // A marker with these takes the colour of its shape, so it adds none.
  if (value.startsWith('context-')) return { color: 'none', alpha: 0 }
  const parsed = value.startsWith('url(') ? null : stringToColor(value)
  if (!parsed || parsed.type === 'function') return { color: value, alpha: 1 }
  if (parsed.type === 'current') return { color: CURRENT, alpha: 1 }
  if (!('alpha' in parsed)) return { color: 'none', alpha: 0 }
  return { color: colorToString({ ...parsed, alpha: 1 }), alpha: parsed.alpha }
}

function inherit(node: Element, { sources, values, opacity }: State): State {
  const own = PROPERTIES.filter((property) => node.attributes[property]).map((property) => [property, node])
  return {
    sources: { ...sources, ...Object.fromEntries(own) },
    values: { ...values, ...node.attributes },
    opacity: opacity * toOpacity(node.attributes.opacity),
  }
}

function paintsOfShape(node: Element, { sources, values, opacity }: State): Paint[] {
  if (values.visibility === 'hidden') return []
  const { d = '' } = node.attributes
  const isLine = node.name === 'line' || (d.length < 60 && STRAIGHT.test(d))
  return PROPERTIES.flatMap((property) => {
    const source = sources[property]
    if (!source || (property === 'fill' ? isLine : Number.parseFloat(values['stroke-width'] ?? '1') === 0)) return []
    const written = parseColor(source.attributes[property] ?? '')
    const { color, alpha } = written.color === CURRENT && values.color ? parseColor(values.color) : written
    const strength = opacity * alpha * toOpacity(values[`${property}-opacity`])
    return strength === 0 ? [] : { source, property, color, translucent: strength < 1 }
  })
}

/** The paints of the shapes below `root`, following `<use>`. Masks, clips and unused definitions show no colour. */
function paintsIn(root: Element, ids: Map<string, Element>): Paint[] {
  const paints: Paint[] = []
  const visit = (node: Element, above: State): void => {
    if (node.attributes.display === 'none') return
    const state = inherit(node, above)
    const isBlank = /^t/.test(node.name) && node.children.every((child) => child.type === 'element')
    if (SHAPES.has(node.name) && !isBlank) paints.push(...paintsOfShape(node, state))
    if (node.name === 'image') paints.push({ source: node, property: 'fill', color: 'url()', translucent: false })
    const target = node.name === 'use' ? ids.get(node.attributes.href?.slice(1) ?? '') : undefined
    if (target) visit(target, state)
    for (const child of elementsIn(node)) {
      if (CONTAINERS.test(child.name) || SHAPES.has(child.name) || child.name === 'image') visit(child, state)
    }
  }
  const start: State = { sources: {}, values: {}, opacity: 1 }
  visit(root, start)
  if (root.name === 'svg') {
    for (const marker of ids.values()) if (marker.name === 'marker') visit(marker, inherit(root, start))
  }
  return paints
}

/** Writes on each mask the paint that it inherits, so that recolouring its ancestors leaves it as it was. */
function pinMasks(node: Element, inherited: Partial<Record<Property, string>>): void {
  const { fill = inherited.fill, stroke = inherited.stroke } = node.attributes
  if (node.name === 'mask') Object.assign(node.attributes, fill && { fill }, stroke && { stroke })
  for (const child of elementsIn(node)) pinMasks(child, { fill, stroke })
}

/** Drops each fill and stroke that is inherited anyway. What has an id may be used under another parent. */
function dropRepeats(parent: Element, inherited: Record<string, string>): void {
  const values = { ...inherited, ...parent.attributes }
  for (const child of elementsIn(parent)) {
    if (child.attributes.id) continue
    for (const name of PROPERTIES) if (child.attributes[name] === values[name]) delete child.attributes[name]
    dropRepeats(child, values)
  }
}

function repaint({ source: { attributes }, property }: Paint, color: string): void {
  const { alpha } = parseColor(attributes[property] ?? '')
  const opacity = `${property}-opacity`
  if (alpha < 1) attributes[opacity] = String(Number((alpha * toOpacity(attributes[opacity])).toFixed(3)))
  attributes[property] = color
}

function lightness(color: string): number {
  const parsed = stringToColor(color)
  if (parsed?.type === 'rgb') return (0.2126 * parsed.r + 0.7152 * parsed.g + 0.0722 * parsed.b) / 2.55
  return parsed && 'l' in parsed ? parsed.l : -1
}

/** Gives an icon of one colour `currentColor`, unless `keep` is set, and tells what colours the result has. */
export function settleColors(svg: Element, keep: boolean): Pick<IconDrawing, 'multicolor' | 'twoTone'> {
  // Written out, the default cannot be changed by a `fill` that the page sets further up.
  svg.attributes.fill ??= '#000'
  pinMasks(svg, {})
  const ids = byId(svg)
  const paints = paintsIn(svg, ids)
  const colors = [...new Set(paints.map(({ color }) => color))]
  const masks = [...ids.values()].filter(({ name }) => name === 'mask')
  const inMasks = new Set(masks.flatMap((mask) => paintsIn(mask, ids)).map(({ source }) => source))
  const isFlat = colors.every((color) => !color.startsWith('url(')) && !paints.some(({ source }) => inMasks.has(source))

  if (colors.every((color) => color === CURRENT) || (isFlat && colors.length === 1 && !keep)) {
    for (const paint of paints) repaint(paint, CURRENT)
    if (svg.attributes.fill === '#000') svg.attributes.fill = CURRENT
    for (const node of descendants(svg)) if (!inMasks.has(node)) delete node.attributes.color
    dropRepeats(svg, {})
    const hasTones = new Set(paints.map(({ translucent }) => translucent)).size === 2
    return hasTones ? { twoTone: 'opacity' } : {}
  }
  if (!isFlat || colors.length !== 2) return { multicolor: true }
  if (!descendants(svg).some(({ attributes }) => attributes.color)) {
    for (const paint of paints) repaint(paint, paint.color)
  }
  return { multicolor: true, twoTone: colors.sort((a, b) => lightness(a) - lightness(b)) }
}
