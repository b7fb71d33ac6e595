import { IconFileError, type Warn } from './error.js'
import type { Element } from './tree.js'

const PIXELS: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
  rem: 16,
}

export interface Box {
  left: number
  top: number
  width: number
  height: number
}

/** A length in pixels, unless it is relative to something outside the file. */
export function pixelsOf(length = ''): number | undefined {
  const [, number, unit = ''] = /^\s*(\+?[\d.]+(?:e[+-]?\d+)?)\s*([a-z]*)\s*$/i.exec(length) ?? []
  const pixels = Number(number) * (PIXELS[unit.toLowerCase()] ?? Number.NaN)
  return pixels > 0 && pixels < Infinity ? Number(pixels.toPrecision(7)) : undefined
}

/** The `viewBox`, or one made from the width and height. */
export function boxOf(file: string, { attributes }: Element, warn: Warn): Box {
  const viewBox = (attributes.viewBox ?? attributes.viewbox)?.trim()
  if (viewBox) {
    const numbers = viewBox.split(/[\s,]+/).map((part) => Number(part.replace(/px$/, '')))
    const [left = 0, top = 0, width = 0, height = 0] = numbers
    if (numbers.length === 4 && numbers.every(Number.isFinite) && width > 0 && height > 0)
      return { left, top, width, height }
    throw new IconFileError(file, `its viewBox, "${viewBox.slice(0, 60)}", must be four numbers, the last two above 0.`)
  }
  const [width, height] = [pixelsOf(attributes.width), pixelsOf(attributes.height)]
  if (width && height) return { left: 0, top: 0, width, height }
  const side = width ?? height
  if (side && !(attributes.width && attributes.height)) {
    warn('it has no viewBox and only one side, so it is taken to be square.')
    return { left: 0, top: 0, width: side, height: side }
  }
  throw new IconFileError(file, 'it has no viewBox, and no width and height to make one from. Add a viewBox.')
}
