import { WinnowError } from '../html/error.js'

const SIZES = { small: 16, medium: 24, large: 32, xlarge: 48, xxlarge: 80 }

/** A height in pixels, or the name of one. */
export type IconSize = number | keyof typeof SIZES

export function toPixels(component: string, size: IconSize): number {
  if (typeof size === 'number' && size > 0 && size < Infinity) return size
  if (typeof size === 'string' && Object.hasOwn(SIZES, size)) return SIZES[size]
  const shown = typeof size === 'string' ? `"${size}"` : String(size)
  throw new WinnowError(
    component,
    `${shown} is not a size. Give a number of pixels above 0, or one of ${Object.keys(SIZES).join(', ')}.`,
  )
}
