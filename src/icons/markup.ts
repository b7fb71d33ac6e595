import { requireOneOf } from '../config/one-of.js'
import { attributeHtml, classes } from '../html/attributes.js'
import { WinnowError } from '../html/error.js'
import { escapeHtml } from '../html/escape.js'
import { glyphDrawing, maskClass, OCTICON, paintHtml, pickDrawing, viewBoxOf } from './drawing.js'
import { hasIds, prefixIds, uniqueId } from './ids.js'
import { restyle } from './restyle.js'
import { toPixels } from './size.js'
import type { IconData, IconDrawing, IconOptions } from './types.js'

/** What a page adds to an icon's own options. */
export interface Surroundings {
  /** Classes that come before all others. */
  defaultClass?: string
  /** The stylesheet draws the icon, so its element stays empty. */
  masked?: boolean
  /** Markup that refers to the drawing elsewhere, if there is any. `shown` is `drawing` with the options applied. */
  refer?: (icon: IconData, drawing: IconDrawing, shown: IconDrawing) => string | undefined
}

const TONES = ['default', 'subtle', 'success', 'warning', 'danger', 'info', 'discovery', 'inherit']
const OPTIONS = new Set([
  'icon',
  'size',
  'class',
  'classNames',
  'tone',
  'strokeWidth',
  'absoluteStrokeWidth',
  'secondaryColor',
  'delivery',
])

function toneHtml(component: string, tone: string | undefined): string {
  requireOneOf(component, 'tone', tone, TONES)
  return tone ? ` data-tone="${tone}"` : ''
}

/** The options that are attributes. Most icons have none, and then nothing is allocated. */
function forwarded(options: IconOptions): Record<string, unknown> | undefined {
  let attributes: Record<string, unknown> | undefined
  for (const name in options) {
    const value = options[name as keyof IconOptions]
    if (OPTIONS.has(name) || value === undefined || value === null || (value === '' && name === 'aria-label')) continue
    attributes ??= {}
    attributes[name] = value
  }
  return attributes
}

const isNamed = (options: IconOptions): boolean => Boolean(options['aria-label'] || options['aria-labelledby'])

const ownClass = (options: IconOptions): string | undefined =>
  options.classNames ? classes(options.classNames.root, options.class) : options.class

function classHtml(icon: IconData, before: string | undefined, after: string | undefined): string {
  const name = escapeHtml(icon.name)
  const start = before ? `${escapeHtml(before)} ` : ''
  const end = after ? ` ${escapeHtml(after)}` : ''
  return icon.pack === OCTICON
    ? ` class="${start}octicon octicon-${name}${end}"`
    : ` class="${start}wn-icon${end}" data-icon="${escapeHtml(icon.pack)}:${name}"`
}

function imageHtml(icon: IconData, height: number, options: IconOptions, { defaultClass }: Surroundings): string {
  if (!icon.url) throw new WinnowError('Icon', 'that is not an icon. Give a name, or the default export of an icon.')
  const rest = attributeHtml('Icon', {
    src: icon.url,
    width: height,
    height,
    loading: 'lazy',
    alt: options['aria-label'] ?? '',
    'aria-hidden': isNamed(options) ? undefined : true,
    ...forwarded(options),
  })
  return `<img${classHtml(icon, defaultClass, ownClass(options))}${rest}>`
}

/** An icon's element. It needs neither Hono nor the table of Octicons, so one icon can be bundled alone. */
export function iconMarkup(icon: IconData, options: IconOptions, surroundings: Surroundings = {}): string {
  const component = icon.pack === OCTICON ? 'Octicon' : 'Icon'
  const height = toPixels(component, options.size ?? 16)
  const drawing = icon.glyph ? glyphDrawing(icon.glyph) : pickDrawing(icon, height)
  if (!drawing) return imageHtml(icon, height, options, surroundings)

  const shown = restyle(component, drawing, height, options)
  const shared = !icon.glyph
  const masked = shared && surroundings.masked && shown === drawing
  const body = masked
    ? ''
    : (shared && surroundings.refer?.(icon, drawing, shown)) ||
      (icon.pack !== OCTICON && hasIds(shown.body) ? prefixIds(shown.body, uniqueId()) : shown.body)
  const extra = masked ? classes(maskClass(icon, drawing), ownClass(options)) : ownClass(options)

  const viewBox = viewBoxOf(drawing)
  const width = (height * drawing.width) / drawing.height
  const attributes = forwarded(options)
  const rest = attributes
    ? attributeHtml(component, {
        viewBox,
        width,
        height,
        ...shown.paint,
        ...(isNamed(options) ? { role: 'img' } : { 'aria-hidden': true }),
        ...attributes,
      })
    : ` viewBox="${viewBox}" width="${width}" height="${height}"${paintHtml(shown.paint)} aria-hidden="true"`
  const start = classHtml(icon, surroundings.defaultClass, extra)
  return `<svg${start}${rest}${toneHtml(component, options.tone)}>${body}</svg>`
}
