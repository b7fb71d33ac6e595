import { readdir, realpath, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { WinnowError } from '../../html/error.js'
import type { IconPack } from '../types.js'
import { type CleanOptions, readDrawing } from './clean.js'
import { checkId, checkNames, collect, type Found, type PackOptions, type Progress, toIconName } from './collect.js'
import { IconFileError } from './error.js'
import { decodeIcon, ICON_LIMIT, onFile, readBytes, toPath } from './read.js'

export interface IconFolderOptions extends PackOptions, CleanOptions {
  /**
   * Which files to read, as a path with `{name}`, `{group}`, `{size}` and `*`.
   * @default every .svg file at any depth, with its folder as its group
   */
  pattern?: string
  /** How an icon's name is made from the parts of the pattern. @default '{name}' */
  name?: string
  /** Folders to leave out. */
  exclude?: string[]
  onProgress?: Progress
}

const ANY_DEPTH = /^(?:(?<group>.+)\/)?(?<name>[^/]+)\.svg$/i
const PARTS: Record<string, string> = { name: '[^/]+', group: '[^/]+?', size: '[1-9]\\d*' }
// What macOS and npm leave among people's files.
const SKIPPED = /^(?:\.|__MACOSX$|node_modules$)/
const OPEN_FILES = 32

function compile(pattern: string): RegExp {
  const seen = new Set<string>()
  const path = pattern.normalize('NFC').replaceAll('\\', '/').replace(/^\.\//, '')
  const source = path.replace(/\{(\w*)\}|\*\*\/|[*.+?^$()|[\]{}]/g, (token, part?: string) => {
    if (part === undefined) return token === '**/' ? '(?:.+/)?' : token === '*' ? '[^/]*' : `\\${token}`
    if (!Object.hasOwn(PARTS, part))
      throw new WinnowError('Icon pack', `a pattern has no ${token}. Use {name}, {group} and {size}.`)
    if (seen.has(part)) return `\\k<${part}>`
    seen.add(part)
    return `(?<${part}>${PARTS[part]})`
  })
  if (!seen.has('name')) throw new WinnowError('Icon pack', `the pattern "${pattern}" needs a {name}.`)
  return new RegExp(`^${source}${/\.svg$/i.test(path) ? '' : '\\.svg'}$`, 'i')
}

/** The paths of the SVG files below `folder`, with forward slashes. `closed` holds the folders not to enter. */
async function listFiles(folder: string, closed: string[]): Promise<string[]> {
  const real = await onFile(folder, realpath(folder))
  if (closed.includes(real)) return []
  const paths: string[] = []
  for (const entry of await onFile(folder, readdir(folder, { withFileTypes: true }))) {
    if (SKIPPED.test(entry.name)) continue
    const path = join(folder, entry.name)
    const target = entry.isSymbolicLink() ? await stat(path).catch(() => entry) : entry
    if (target.isDirectory()) {
      for (const inner of await listFiles(path, [...closed, real])) paths.push(`${entry.name}/${inner}`)
    } else if (/\.svg$/i.test(entry.name)) paths.push(entry.name)
  }
  return paths.sort()
}

/**
 * Reads a folder of SVG files as a pack, cleaning each.
 *
 * @example
 * const pack = await loadIconFolder('icons', { id: 'acme', pattern: '{group}/{name}-{size}.svg' })
 */
export async function loadIconFolder(location: string | URL, options: IconFolderOptions): Promise<IconPack> {
  checkId(options.id)
  const folder = toPath(location)
  const { pattern, name: template = '{name}', exclude = [] } = options
  const matcher = pattern === undefined ? ANY_DEPTH : compile(pattern)
  const closed = await Promise.all(exclude.map((path) => realpath(path).catch(() => path)))
  const paths = await listFiles(folder, closed)
  const entries = paths.flatMap((path) => {
    const parts = matcher.exec(path.normalize('NFC'))?.groups
    if (!parts) return []
    const origin = join(folder, path)
    const filled = template.replace(/\{(name|group|size)\}/g, (_, part: string) => parts[part] ?? '')
    return { origin, name: toIconName(origin, filled), group: parts.group, size: Number(parts.size) || undefined }
  })
  if (entries.length === 0)
    throw new IconFileError(folder, paths.length > 0 ? `no file in it matches "${pattern}".` : 'it has no SVG files.')
  if (entries.length < paths.length)
    options.onWarning?.(`${folder}: ${paths.length - entries.length} of its SVG files do not match "${pattern}".`)
  checkNames(entries)

  const found: Found[] = []
  while (found.length < entries.length) {
    const batch = entries.slice(found.length, found.length + OPEN_FILES)
    const reads = batch.map(async (entry) => ({ ...entry, bytes: await readBytes(entry.origin, ICON_LIMIT) }))
    // Settled first, so that the error is that of the first broken file, whichever read ends first.
    for (const read of await Promise.allSettled(reads)) {
      if (read.status === 'rejected') throw read.reason
      const { size, bytes, ...entry } = read.value
      const drawing = readDrawing(entry.origin, decodeIcon(entry.origin, bytes), options)
      found.push({ ...entry, drawings: [{ ...drawing, size }] })
      options.onProgress?.(found.length, entries.length)
    }
  }
  return collect(found, options, folder)
}
