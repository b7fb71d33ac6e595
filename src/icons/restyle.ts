import { WinnowError } from '../html/error.js'
import type { IconDrawing, IconOptions } from './types.js'

const STROKE_WIDTH = / stroke-width="([\d.]+)(?:px)?"/g
const OPACITY = / (?:fill-|stroke-)?opacity="0?\.\d+"/g
// A mask's colours decide what shows, so they are never replaced.
const MASK_OR_TAG = /<mask\b.*?<\/mask>|<[^>]+>/gs
const COLOR = /^(?!.*(?:url|src|image)[\w-]*\()[\w#(),.%/ -]+$/i

const round = (value: number): string => String(Number(value.toPrecision(5)))

const mapTags = (body: string, change: (tag: string) => string): string =>
  body.replace(MASK_OR_TAG, (tag) => (tag.startsWith('<mask') ? tag : change(tag)))

/** Scales every line by one factor, so that a drawing with thick and thin lines keeps their proportion. */
function withStrokeWidth(drawing: IconDrawing, asked: number | undefined, unit: number): IconDrawing {
  const { paint, body } = drawing
  if (!paint?.stroke && !body.includes(' stroke="')) return drawing
  const [first] = body.matchAll(STROKE_WIDTH)
  const inherited = Number.parseFloat(paint?.['stroke-width'] ?? '') || 1
  const main = paint?.stroke ? inherited : Number(first?.[1]) || inherited
  const factor = ((asked ?? main) * unit) / main
  return {
    ...drawing,
    paint: { ...paint, 'stroke-width': round(inherited * factor) },
    body: body.replace(STROKE_WIDTH, (_, width: string) => ` stroke-width="${round(Number(width) * factor)}"`),
  }
}

function withSecondColor(drawing: IconDrawing, color: string): IconDrawing {
  const { twoTone, paint = {}, body } = drawing
  if (!twoTone) return drawing
  if (twoTone === 'opacity') {
    const tint = (tag: string): string => {
      const opaque = tag.replace(OPACITY, '')
      return opaque === tag ? tag : opaque.replace(/^<\w+/, `$& color="${color}"`)
    }
    return { ...drawing, body: mapTags(body, tint) }
  }
  const swap = (value: string): string => (value === twoTone[0] ? 'currentColor' : value === twoTone[1] ? color : value)
  const recolor = (tag: string): string =>
    tag.replace(/( (?:fill|stroke)=")([^"]*)/g, (_, start: string, value: string) => start + swap(value))
  return {
    ...drawing,
    paint: Object.fromEntries(Object.entries(paint).map(([name, value]) => [name, swap(value)])),
    body: mapTags(body, recolor),
  }
}

/** A drawing with the stroke width and second colour of `options`, for showing at `height` pixels. */
export function restyle(component: string, drawing: IconDrawing, height: number, options: IconOptions): IconDrawing {
  const { strokeWidth, absoluteStrokeWidth, secondaryColor } = options
  let result = drawing
  if (strokeWidth !== undefined && !(Number.isFinite(strokeWidth) && strokeWidth >= 0))
    throw new WinnowError(
      component,
      `${typeof strokeWidth === 'string' ? `"${strokeWidth}"` : strokeWidth} is not a stroke width. Give a number of 0 or more.`,
    )
  if (strokeWidth !== undefined || absoluteStrokeWidth)
    result = withStrokeWidth(result, strokeWidth, absoluteStrokeWidth ? drawing.height / height : 1)
  if (secondaryColor === undefined) return result
  if (!COLOR.test(secondaryColor))
    throw new WinnowError(component, `${JSON.stringify(secondaryColor)} is not a colour. Give one such as "#54aeff".`)
  return withSecondColor(result, secondaryColor)
}
