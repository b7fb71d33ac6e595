import { escapeHtml } from '../html/escape.js'
import type { IconData, IconDrawing } from './types.js'

/** The id of the built-in pack. */
export const OCTICON = 'octicon'

export const sizeOf = (drawing: IconDrawing): number => drawing.size ?? drawing.height

/** The largest drawing that is not above `height`, else the smallest. */
export function pickDrawing({ drawings = [] }: IconData, height: number): IconDrawing | undefined {
  let best = drawings[0]
  for (const drawing of drawings) if (sizeOf(drawing) <= height) best = drawing
  return best
}

export const viewBoxOf = ({ left = 0, top = 0, width, height }: IconDrawing): string =>
  `${left} ${top} ${width} ${height}`

/** Attributes as markup, each with a space before it. */
export function paintHtml(paint: Record<string, string> | undefined): string {
  let html = ''
  for (const name in paint) html += ` ${name}="${escapeHtml(paint[name] ?? '')}"`
  return html
}

/** A drawing's name in its pack's sprite and folder: the icon's name for 16 px, and `name--24` for the others. */
export const drawingName = (icon: IconData, drawing: IconDrawing): string =>
  drawing === pickDrawing(icon, 16) ? icon.name : `${icon.name}--${sizeOf(drawing)}`

/** The class that draws it from the pack's stylesheet. */
export const maskClass = (icon: IconData, drawing: IconDrawing): string =>
  `icon-${icon.pack}--${drawingName(icon, drawing)}`

/** A font's character as a drawing. In an `<svg>` it takes any size with no inline style. */
export function glyphDrawing({ family, codePoint, weight = 400 }: NonNullable<IconData['glyph']>): IconDrawing {
  const font = `font-family="${escapeHtml(JSON.stringify(family))}" font-size="16" font-weight="${Number(weight)}"`
  const place = 'x="8" y="8" text-anchor="middle" dominant-baseline="central"'
  return {
    width: 16,
    height: 16,
    paint: { fill: 'currentColor', overflow: 'visible' },
    body: `<text ${place} ${font} font-style="normal">&#${Number(codePoint)};</text>`,
  }
}
