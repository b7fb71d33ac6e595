import { dirname } from 'node:path'
import { WinnowError } from '../../html/error.js'
import { requireSafeUrl } from '../../html/url.js'
import type { IconPack } from '../types.js'
import { checkId, collect, type Found, type PackOptions, toIconName } from './collect.js'
import { IconFileError } from './error.js'
import { isRecord, parseJson, readText, toPath } from './read.js'

export interface IconFontOptions extends PackOptions {
  /** The font's `font-family`. */
  family: string
  /** @default 400 */
  weight?: number
  /** Where you serve the font file. Leave it out if your own stylesheet has the `@font-face`. */
  url?: string
  /** The start of each name or class that is no part of the icon's name, such as `icon-`. */
  prefix?: string
}

/** A name, its code point as the file writes it, and where in the file that is. */
type Entry = [name: string, written: unknown, place: string]

const HEX = /^(?:u\+|0x|\\u?|&#x)?([\da-f]{2,6});?$/i
const LINE = /^["']?(.+?)["']?\s*[\s,;:=|]\s*["']?([^\s,;:=|"']+;?)["']?[\s,;]*$/

function toCodePoint(written: unknown): number | undefined {
  if (isRecord(written)) return toCodePoint(written.codePoint ?? written.encodedCode ?? written.unicode)
  const text = typeof written === 'string' ? written.trim() : ''
  // Digits alone are hexadecimal, unless only as a decimal are they in a private use area, where icon fonts are.
  const isDecimal =
    /^\d{5,7}$/.test(text) && Number(text) <= 0x10ffff && /\p{Co}/u.test(String.fromCodePoint(Number(text)))
  const hex = isDecimal ? undefined : HEX.exec(text)?.[1]
  const character = /^[^\0-\x7f]$/u.test(text) ? text.codePointAt(0) : undefined
  const value = hex ? Number.parseInt(hex, 16) : (character ?? Number(/^&#(\d+);?$/.exec(text)?.[1] ?? written))
  return Number.isInteger(value) && value > 0x20 && value <= 0x10ffff ? value : undefined
}

function cssEntries(text: string): Entry[] {
  return text
    .replace(/\/\*.*?(?:\*\/|$)/gs, '')
    .split('}')
    .flatMap((rule) => {
      const [declarations = '', selectors = ''] = rule.split('{').reverse()
      const content = /(?:^|[\s;])content\s*:\s*["']([^"']+)/.exec(declarations)?.[1]
      const names = content ? [...selectors.matchAll(/\.([^\s.:,]+)::?before/g)] : []
      return names.map(([, name = '']): Entry => [name, content, `.${name}`])
    })
}

function lineEntries(text: string): Entry[] {
  const entries = text.split(/\r\n?|\n/).flatMap((line, index): Entry[] => {
    if (/^[\s,;]*$|^\s*(?:#|\/\/|sep=)/.test(line)) return []
    const [, name = line.slice(0, 60), written] = (line.length < 300 && LINE.exec(line.trim())) || []
    return [[name, written, `line ${index + 1}`]]
  })
  return /^(?:code|hex|unicode|point|value)/i.test(String(entries[0]?.[1])) ? entries.slice(1) : entries
}

function entriesOf(file: string, text: string): Entry[] {
  if (/^\s*[{[]/.test(text))
    return Object.entries(parseJson(file, text)).map(([name, written]) => [name, written, `"${name}"`])
  return /:before[^{]{0,200}\{/.test(text) ? cssEntries(text) : lineEntries(text)
}

/**
 * Reads an icon font's list of code points as a pack. The list is JSON, lines of a name and a hexadecimal number, or
 * the font's stylesheet.
 *
 * @example
 * const pack = await loadIconFont('codepoints.json', { id: 'acme', family: 'Acme Icons', url: '/fonts/acme.woff2' })
 */
export async function loadIconFont(location: string | URL, options: IconFontOptions): Promise<IconPack> {
  checkId(options.id)
  const file = toPath(location)
  const { family, weight, url, prefix = '' } = options
  if (!family) throw new WinnowError('loadIconFont', '`family` is missing. Give the name of the font.')
  const found = new Map<string, Found>()
  for (const [text, written, place] of entriesOf(file, await readText(file))) {
    const origin = `${file}, ${place}`
    const codePoint = toCodePoint(written)
    if (codePoint === undefined)
      throw new IconFileError(origin, `${JSON.stringify(written ?? text)} is not a code point. Write one such as e88a.`)
    const name = toIconName(origin, text.startsWith(prefix) ? text.slice(prefix.length) : text)
    // Lists do repeat an entry, and that is no conflict.
    found.set(`${name} ${codePoint}`, { origin, name, glyph: { family, codePoint, weight } })
  }
  if (found.size === 0) throw new IconFileError(file, 'it lists no code points.')
  const pack = await collect([...found.values()], options, dirname(file))
  return { ...pack, fontUrl: url && requireSafeUrl('loadIconFont', 'url', url) }
}
