import { dirname, join, resolve, sep } from 'node:path'
import { WinnowError } from '../../html/error.js'
import { fold } from '../../text/fold.js'
import { sizeOf } from '../drawing.js'
import { checkPack, packIdProblem } from '../pack.js'
import type { IconData, IconPack } from '../types.js'
import { IconFileError } from './error.js'
import { readJson, readJsonIfPresent, toPath } from './read.js'

export interface PackOptions {
  /** What stands before the colon in `pack:name`. */
  id: string
  title?: string
  /** @default that of the npm package that the icons are in */
  version?: string
  /** An SPDX id, or the licence's name. @default that of the npm package that the icons are in */
  license?: string
  /** Words to find icons by, for each name, or a JSON file of them. */
  keywords?: Record<string, string[]> | string | URL
}

/** Hears how many icons have been read, of how many. */
export type Progress = (done: number, total: number) => void

/** An icon, or one size of it, and where it came from. */
export interface Found extends Omit<IconData, 'pack'> {
  origin: string
}

/** An icon's name from a file's: "Café Menu" and "cafeMenu" are both `cafe-menu`. */
export function toIconName(origin: string, text: string): string {
  const spaced = text.normalize('NFC').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
  const name = fold(spaced)
    .match(/[\p{L}\p{M}\p{N}]+/gu)
    ?.join('-')
  if (name) return name
  throw new IconFileError(origin, 'an icon name needs a letter or a digit. Rename it.')
}

export function checkId(id: string): void {
  const problem = packIdProblem(id)
  if (problem) throw new WinnowError('Icon pack', problem)
}

/** Throws if two of the entries have one name, and not different sizes. */
export function checkNames(entries: { origin: string; name: string; size?: number }[]): void {
  const seen = new Map<string, typeof entries>()
  for (const entry of entries) {
    const namesakes = seen.get(entry.name) ?? []
    const other = namesakes.find(({ size }) => size === entry.size || !size || !entry.size)
    if (other)
      throw new IconFileError(entry.origin, `it and ${other.origin} are both named "${entry.name}". Rename one.`)
    seen.set(entry.name, [...namesakes, entry])
  }
}

export const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined)

/** The manifest of the npm package that `folder` is in. An app's own says nothing about the icons that it keeps. */
async function findManifest(folder: string): Promise<Record<string, unknown>> {
  for (let at = resolve(folder); ; at = dirname(at)) {
    const manifest = await readJsonIfPresent(join(at, 'package.json'))
    if (manifest?.name || !at.includes(`${sep}node_modules${sep}`)) return manifest ?? {}
  }
}

async function readKeywords(keywords: PackOptions['keywords'] = {}): Promise<Map<string, string[]>> {
  const file = typeof keywords === 'string' || keywords instanceof URL ? toPath(keywords) : undefined
  const entries = Object.entries(file ? await readJson(file) : keywords).map(([name, words]): [string, string[]] => {
    const list: unknown[] = [words].flat()
    if (list.every((word) => typeof word === 'string')) return [toIconName(file ?? 'keywords', name), list]
    throw new IconFileError(file ?? 'keywords', `the keywords of "${name}" must be a list of strings.`)
  })
  return new Map(entries)
}

/** Makes a pack of what a loader found in `folder`. */
export async function collect(found: Found[], options: PackOptions, folder?: string): Promise<IconPack> {
  const { id, title } = options
  checkNames(found.map(({ origin, name, drawings }) => ({ origin, name, size: drawings?.[0]?.size })))
  const keywords = await readKeywords(options.keywords)
  const icons = new Map<string, IconData>()
  for (const { origin: _, ...icon } of found) {
    const words = [...(icon.keywords ?? []), ...(keywords.get(icon.name) ?? [])]
    const drawings = icon.drawings?.concat(icons.get(icon.name)?.drawings ?? []).sort((a, b) => sizeOf(a) - sizeOf(b))
    icons.set(icon.name, { pack: id, ...icon, keywords: words.length > 0 ? words : undefined, drawings })
  }
  const manifest = folder === undefined ? {} : await findManifest(folder)
  const pack: IconPack = {
    format: 1,
    id,
    title,
    version: options.version ?? textOf(manifest.version),
    license: options.license ?? textOf(manifest.license),
    icons: [...icons.values()].sort((a, b) => (a.name < b.name ? -1 : 1)),
  }
  checkPack('Icon pack', pack)
  return pack
}
