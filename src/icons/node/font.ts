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
const LONGEST_LINE = 1000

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

/** A table's cells. Without a delimiter, the last word of a line is its second cell. */
function cellsOf(line: string, delimiter: string | undefined): string[] {
  const cells = delimiter
    ? line.split(new RegExp(`[${delimiter}](?=(?:[^"]*"[^"]*")*[^"]*$)`))
    : line.trim().split(/\s(?=\S+$)/)
  return cells.map((cell) => cell.trim().replace(/^["']|["']$/g, ''))
}

/** Lines of a name and a code point, or a table whose header says which columns those are. */
function lineEntries(text: string): Entry[] {
  const lines = [...text.split(/\r\n?|\n/).entries()].filter(([, line]) => !/^[\s,;]*$|^\s*(?:#|\/\/|sep=)/.test(line))
  const delimiter = ['\t', ',', '|', ';'].find((each) => lines[0]?.[1].trim().slice(0, -1).includes(each))
  const rows = lines.map(([index, line]) => ({ index, cells: cellsOf(line.slice(0, LONGEST_LINE), delimiter) }))
  const header = rows[0]?.cells ?? []
  const nameColumn = header.findIndex((cell) => /^(?:icon|glyph|(?:icon|glyph)?[ _]?name)$/i.test(cell))
  const codeColumn = header.findIndex((cell) => /^(?:code(?:[ _-]?point)?|hex|unicode)$/i.test(cell))
  const [name, code, start] = nameColumn >= 0 && codeColumn >= 0 ? [nameColumn, codeColumn, 1] : [0, 1, 0]
  return rows.slice(start).map(({ index, cells }) => [cells[name] ?? '', cells[code], `line ${index + 1}`])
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
