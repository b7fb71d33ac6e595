import { stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { getIconData } from '@iconify/utils/lib/icon-set/get-icon'
import { iconToSVG } from '@iconify/utils/lib/svg/build'
import type { IconDrawing, IconPack } from '../types.js'
import { type CleanOptions, readDrawing } from './clean.js'
import { checkId, collect, type Found, type PackOptions, type Progress, textOf, toIconName } from './collect.js'
import { IconFileError } from './error.js'
import { checkSize, ICON_LIMIT, isRecord, onFile, readJson, readJsonIfPresent, toPath } from './read.js'

export interface IconifyOptions extends Partial<PackOptions>, Omit<CleanOptions, 'keepColors'> {
  /** What stands before the colon in `pack:name`. @default the set's prefix */
  id?: string
  onProgress?: Progress
}

type IconSet = Parameters<typeof getIconData>[0]

// Most bodies are this, and it is clean as it stands.
const ONE_PATH = /^<path fill="currentColor" d="[\w\s.,+-]*"\/>$/

const TYPES = {
  left: 'number',
  top: 'number',
  width: 'number',
  height: 'number',
  rotate: 'number',
  hFlip: 'boolean',
  vFlip: 'boolean',
}

function checkEntry(origin: string, entry: unknown, required: string): void {
  const values = isRecord(entry) ? entry : {}
  for (const [key, type] of Object.entries({ [required]: 'string', ...TYPES })) {
    if (typeof values[key] === type || (key !== required && values[key] === undefined)) continue
    throw new IconFileError(
      origin,
      `"${key}" must be a ${type}, and it is ${JSON.stringify(values[key]) ?? 'missing'}.`,
    )
  }
}

/** Iconify's own check says only yes or no. */
function asIconSet(file: string, data: Record<string, unknown>): IconSet {
  const { prefix, icons, aliases = {} } = data
  if (!prefix || !isRecord(icons) || !isRecord(aliases))
    throw new IconFileError(file, 'it is not an Iconify set, which has a "prefix" and an object of "icons".')
  checkEntry(file, data, 'prefix')
  for (const [name, icon] of Object.entries(icons)) checkEntry(`${file}#${name}`, icon, 'body')
  for (const [name, alias] of Object.entries(aliases)) checkEntry(`${file}#${name}`, alias, 'parent')
  return data as unknown as IconSet
}

function drawingOf(origin: string, set: IconSet, name: string, options: IconifyOptions): IconDrawing {
  const icon = getIconData(set, name)
  if (!icon) throw new IconFileError(origin, 'it is an alias of an icon that the set does not have, or of itself.')
  checkSize(origin, icon.body.length, ICON_LIMIT)
  const { body, viewBox } = iconToSVG(icon)
  const [left, top, width, height] = viewBox
  if (ONE_PATH.test(body) && !left && !top && width > 0 && height > 0)
    return { width, height, paint: { fill: 'currentColor' }, body: body.replace(' fill="currentColor"', '') }
  // Iconify has given `currentColor` to each icon that should have it. A logo of one colour keeps that colour.
  return readDrawing(origin, `<svg viewBox="${viewBox.join(' ')}">${body}</svg>`, { ...options, keepColors: true })
}

function groupsOf(categories: unknown): Map<unknown, string> {
  const lists = Object.entries(isRecord(categories) ? categories : {})
  return new Map(lists.reverse().flatMap(([group, names]) => [names].flat().map((name) => [name, group] as const)))
}

/** Makes a pack of a parsed set. An `@iconify-json` package keeps the licence and categories in files beside it. */
async function fromIconify(file: string, data: Record<string, unknown>, options: IconifyOptions): Promise<IconPack> {
  const set = asIconSet(file, data)
  const id = options.id ?? set.prefix
  checkId(id)
  const beside = async (name: string): Promise<Record<string, unknown>> =>
    (file.endsWith('icons.json') && (await readJsonIfPresent(join(dirname(file), name)))) || {}
  const info: Record<string, unknown> = { ...(await beside('info.json')), ...set.info }
  const groups = groupsOf(set.categories ?? (await beside('metadata.json')).categories)

  // An alias that only renames an icon stays a name. One that turns or resizes it is an icon of its own.
  const renames = new Map<string, string>()
  const names = Object.keys(set.icons)
  for (const [name, { parent, hidden: _, ...changes }] of Object.entries(set.aliases ?? {})) {
    if (Object.hasOwn(set.icons, name)) continue
    if (Object.keys(changes).length === 0 && Object.hasOwn(set.icons, parent)) renames.set(name, parent)
    else names.push(name)
  }
  const found = names.map((name, index): Found => {
    const origin = `${file}#${name}`
    const drawings = [drawingOf(origin, set, name, options)]
    options.onProgress?.(index + 1, names.length)
    return { origin, name: toIconName(origin, name), group: groups.get(name), drawings }
  })

  const license = isRecord(info.license) ? (textOf(info.license.spdx) ?? textOf(info.license.title)) : undefined
  const details = {
    id,
    keywords: options.keywords,
    title: options.title ?? textOf(info.name),
    version: options.version ?? textOf(info.version),
    license: options.license ?? license,
  }
  const aliases = [...renames].map((pair) => pair.map((name) => toIconName(`${file}#${name}`, name)))
  return { ...(await collect(found, details, dirname(file))), aliases: Object.fromEntries(aliases) }
}

/**
 * Reads an Iconify JSON file, or the folder of an `@iconify-json` package, as a pack.
 *
 * @example
 * const pack = await loadIconify('node_modules/@iconify-json/mdi')
 */
export async function loadIconify(location: string | URL, options: IconifyOptions = {}): Promise<IconPack> {
  const path = toPath(location)
  const file = (await onFile(path, stat(path))).isDirectory() ? join(path, 'icons.json') : path
  return fromIconify(file, await readJson(file), options)
}
