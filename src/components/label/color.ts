import { namedColors } from './named-colors.js'

/** Red, green and blue, from 0 to 1. */
type Rgb = number[]

export interface Paint {
  /** The colour as `#rrggbb`. */
  fill: string
  /** A text colour with a contrast of at least 4.5:1 on it. */
  ink: 'black' | 'white'
}

const LONGEST = 64
// Up to this relative luminance white has a contrast of 4.5:1. It reads better than black where both pass.
const LIGHTEST_FOR_WHITE = 1.05 / 4.5 - 0.05

const clamp = (value: number): number => Math.min(1, Math.max(0, value))

function fromHex(text: string): Rgb | undefined {
  const digits = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(text)?.[1]
  const full = digits && digits.length < 6 ? digits.replace(/./g, '$&$&') : digits
  return full ? [0, 2, 4].map((at) => Number.parseInt(full.slice(at, at + 2), 16) / 255) : undefined
}

function fromHsl(hue: number, saturation: number, lightness: number): Rgb {
  const reach = saturation * Math.min(lightness, 1 - lightness)
  return [0, 8, 4].map((offset) => {
    const at = (((offset + hue / 30) % 12) + 12) % 12
    return lightness - reach * Math.max(-1, Math.min(at - 3, 9 - at, 1))
  })
}

function fromFunction(text: string): Rgb | undefined {
  const [, space, list = ''] = /^(rgb|hsl)a?\((.*)\)$/.exec(text) ?? []
  const parts = list.trim().split(/[\s,/]+/)
  if (parts.length < 3 || !parts.every((part) => /^-?(\d+\.?\d*|\.\d+)(%|deg)?$/.test(part))) return undefined
  if (space === 'rgb')
    return parts.slice(0, 3).map((part) => clamp(Number.parseFloat(part) / (part.endsWith('%') ? 100 : 255)))
  const [hue = 0, saturation = 0, lightness = 0] = parts.map(Number.parseFloat)
  return fromHsl(hue, clamp(saturation / 100), clamp(lightness / 100))
}

const linear = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)

/** Reads hex digits, `rgb()`, `hsl()` or a colour's name. Transparency is dropped, as contrast would depend on the page. */
export function readColor(color: string): Paint | undefined {
  if (color.length > LONGEST) return undefined
  const text = color.trim().toLowerCase()
  const bytes = (fromHex(namedColors.get(text) ?? text) ?? fromFunction(text))?.map((value) => Math.round(value * 255))
  if (!bytes) return undefined
  const [red = 0, green = 0, blue = 0] = bytes.map((byte) => linear(byte / 255))
  return {
    fill: `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`,
    ink: 0.2126 * red + 0.7152 * green + 0.0722 * blue > LIGHTEST_FOR_WHITE ? 'black' : 'white',
  }
}
