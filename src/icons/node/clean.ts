import type { PluginConfig } from 'svgo'
import { paintHtml, viewBoxOf } from '../drawing.js'
import type { IconDrawing } from '../types.js'
import { INHERITED, PROPERTIES, SHAPES } from './allowed.js'
import { settleColors } from './colors.js'
import { IconFileError, type Warn } from './error.js'
import { checkSize, decodeIcon, ICON_LIMIT } from './read.js'
import { sanitize } from './sanitize.js'
import { parseWithoutStyles } from './styles.js'
import { descendants, type Element, element, elementsIn, innerMarkup, parseSvg } from './tree.js'
import { type Box, boxOf, pixelsOf } from './view-box.js'

export interface CleanOptions {
  /** Leaves an icon of one colour in that colour, instead of the text's. @default false */
  keepColors?: boolean
  /** Shortens the markup with SVGO, which takes most of the time. @default true for `cleanSvg`, false for loaders */
  optimize?: boolean
  /** Hears of what was left out of a file, or may not show as it did. */
  onWarning?: Warn
}

export interface CleanSvgOptions extends CleanOptions {
  /** The name that errors and warnings start with. @default 'SVG' */
  file?: string
}

const FIT = /none|xM(?:in|id|ax)YM(?:in|id|ax)(?: slice)?/
const LICENSE = /<!--(?:!|\s*@license)(?:[^<>-]|-(?!-))*-->/g

/** Passes on each of a file's warnings once, with its name. */
export function warningsOf(file: string, onWarning: Warn | undefined): Warn {
  const told = new Set<string>()
  return (message) => {
    if (!told.has(message)) onWarning?.(`${file}: ${message}`)
    told.add(message)
  }
}

/** Leaves on the root only what the `<svg>` of a page may carry. The rest moves to a group. */
function splitRoot(svg: Element): void {
  const entries = Object.entries(svg.attributes)
  const moved = entries.filter(([name]) => PROPERTIES.has(name) && !INHERITED.has(name) && name !== 'overflow')
  svg.attributes = Object.fromEntries(entries.filter(([name]) => INHERITED.has(name)))
  if (moved.length > 0) svg.children = [element('g', Object.fromEntries(moved), svg.children)]
}

/** A transform on the `<svg>` turns about the middle of the picture, and on a group about the origin. */
function centerRootTransform({ attributes }: Element, { left, top, width, height }: Box): void {
  const { transform } = attributes
  if (!transform || transform === 'none' || attributes['transform-origin']) return
  const [x, y] = [left + width / 2, top + height / 2]
  attributes.transform = `translate(${x} ${y}) ${transform} translate(${-x} ${-y})`
}

/** SVGO moves transforms onto shapes with no regard for `transform-origin`, or for a gradient that they inherit. */
const pinsTransforms = ({ name, attributes: { fill, stroke, 'transform-origin': origin } }: Element): boolean =>
  Boolean(origin) || (!SHAPES.has(name) && `${fill}${stroke}`.includes('url('))

function runSvgo(file: string, svg: Element, box: Box): Element {
  // A shape that <use> copies inherits from the copy, so a value that looks redundant where it stands may not be.
  const isPlain = !descendants(svg).some(({ name }) => name === 'use')
  const overrides = {
    removeUnknownsAndDefaults: {
      unknownAttrs: false,
      unknownContent: false,
      defaultAttrs: isPlain,
      uselessOverrides: isPlain,
    },
    ...(!isPlain && { removeUselessStrokeAndFill: false as const, moveElemsAttrsToGroup: false as const }),
    ...(descendants(svg).some(pinsTransforms) && {
      convertPathData: { applyTransforms: false },
      moveGroupAttrsToElems: false as const,
      moveElemsAttrsToGroup: false as const,
      collapseGroups: false as const,
      removeNonInheritableGroupAttrs: false as const,
    }),
  }
  const plugins: PluginConfig[] = [{ name: 'preset-default', params: { overrides } }]
  // Rounding stays near a ten-thousandth of the icon, however small its units are.
  const precision = Math.min(8, Math.max(3, 4 - Math.floor(Math.log10(Math.min(box.width, box.height)))))
  const text = `<svg viewBox="${viewBoxOf({ ...box, body: '' })}"${paintHtml(svg.attributes)}>${innerMarkup(svg)}</svg>`
  const result = parseSvg(file, text, plugins, precision)
  splitRoot(result)
  return result
}

/** Cleans a parsed icon whose styles are attributes already. It changes `svg`. */
export function toDrawing(file: string, svg: Element, options: CleanOptions): IconDrawing {
  const warn = warningsOf(file, options.onWarning)
  const box = boxOf(file, svg, warn)
  sanitize(file, svg, warn)
  centerRootTransform(svg, box)
  splitRoot(svg)
  const result = options.optimize ? runSvgo(file, svg, box) : svg
  const colors = settleColors(result, options.keepColors ?? false)
  const { left, top, width, height } = box
  const origin = left || top ? { left, top } : {}
  return { ...origin, width, height, paint: result.attributes, body: innerMarkup(result), ...colors }
}

/** Cleaning drops what is defined and not drawn, which in a sprite is everything. */
function parseIcon(file: string, text: string, options: CleanOptions): Element {
  const svg = parseWithoutStyles(file, text, warningsOf(file, options.onWarning))
  const draws = elementsIn(svg).some(({ name }) => SHAPES.has(name) || /^(?:g|use|svg|image|switch|a)$/.test(name))
  if (!draws && descendants(svg).some(({ name }) => name === 'symbol'))
    throw new IconFileError(file, 'it is a sprite, not one icon. Give it to `winnow icons build` or loadIconSprite().')
  return svg
}

/** The drawing in the text of an SVG file. */
export function readDrawing(file: string, text: string, options: CleanOptions): IconDrawing {
  return toDrawing(file, parseIcon(file, text, options), options)
}

/**
 * An SVG file made safe and small: it has a `viewBox`, an icon of one colour has `currentColor`, and scripts, styles,
 * outside references and editors' data are gone. Throws an `IconFileError` for a file that cannot be read.
 *
 * @example
 * const svg = cleanSvg(await readFile('home.svg'), { file: 'home.svg' })
 */
export function cleanSvg(source: string | Uint8Array, options: CleanSvgOptions = {}): string {
  const { file = 'SVG', optimize = true } = options
  checkSize(file, Buffer.byteLength(source), ICON_LIMIT)
  const text = typeof source === 'string' ? source : decodeIcon(file, source)
  const svg = parseIcon(file, text, options)
  const [width, height] = [pixelsOf(svg.attributes.width), pixelsOf(svg.attributes.height)]
  const fit = FIT.exec(svg.attributes.preserveAspectRatio ?? '')?.[0]
  const drawing = toDrawing(file, svg, { ...options, optimize })
  const isStretched = width && height && Math.abs(width / height - drawing.width / drawing.height) > 0.001
  const size =
    (width && height ? ` width="${width}" height="${height}"` : '') +
    (isStretched && fit ? ` preserveAspectRatio="${fit}"` : '')
  const root = `xmlns="http://www.w3.org/2000/svg"${size} viewBox="${viewBoxOf(drawing)}"${paintHtml(drawing.paint)}`
  return `${text.match(LICENSE)?.join('') ?? ''}<svg ${root}>${drawing.body}</svg>`
}
