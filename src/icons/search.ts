import { WinnowError } from '../html/error.js'
import { listSource } from '../sources/list-source.js'
import type { Item, Source } from '../sources/types.js'
import { findIcon, registrations, requireIcon, requirePack } from './registry.js'
import type { IconData, IconPack } from './types.js'

export interface IconSourceOptions {
  /** The ids of the packs to search. @default every registered pack */
  packs?: readonly string[]
}

export interface SearchIconsOptions extends IconSourceOptions {
  /** The most icons to return. @default 50 */
  limit?: number
}

const spaced = (text: string): string => text.replace(/[-_]/g, ' ')

/** Names are indexed as words, so that "arrow left" and "arrow-left" are both exact matches. */
function toEntries({ id, icons, aliases = {} }: IconPack): Item[] {
  const others = new Map<string, string>()
  for (const [alias, name] of Object.entries(aliases)) others.set(name, `${others.get(name) ?? ''} ${alias}`)
  return icons.map(({ name, keywords = [], group = '' }) => ({
    value: `${id}:${name}`,
    label: spaced(name),
    keywords: spaced(`${keywords.join(' ')} ${group}${others.get(name) ?? ''}`),
  }))
}

const indexes = new Map<string, { packs: IconPack[]; source: Source }>()
const MOST_INDEXES = 16

function indexOf(packs: IconPack[]): Source {
  const key = packs.map(({ id }) => id).join()
  const known = indexes.get(key)
  if (known?.packs.every((pack, at) => pack === packs[at])) return known.source
  const source = listSource(packs.flatMap(toEntries))
  if (indexes.size >= MOST_INDEXES) indexes.clear()
  indexes.set(key, { packs, source })
  return source
}

function packsOf(ids: readonly string[] | undefined): IconPack[] {
  return [...new Set(ids ?? registrations().keys())].map((id) => requirePack('iconSource', id).pack)
}

/** The keywords are for a panel that has every row, and filters them in the browser. */
const toItem = (value: string, icon: IconData): Item => ({
  value,
  label: icon.name,
  keywords: [icon.group, ...(icon.keywords ?? [])].join(' ').trim(),
  trailing: icon.pack,
  icon,
})

/**
 * A source of icons, searched by name, alias, keyword and group. Its values are `pack:name`, and a query that starts
 * with `pack:` searches that pack alone.
 *
 * @example
 * app.get('/icons', fragment(iconSource({ packs: ['octicon', 'lucide'] })))
 */
export function iconSource({ packs: ids }: IconSourceOptions = {}): Source {
  return {
    async search(request) {
      const packs = packsOf(ids)
      const typed = request.query.trim()
      const only = packs.find(({ id }) => typed.toLowerCase().startsWith(`${id}:`))
      const query = spaced(only ? typed.slice(only.id.length + 1) : typed)
      const result = await indexOf(only ? [only] : packs).search({ ...request, query })
      return { ...result, items: result.items.map(({ value }) => toItem(value, requireIcon(value))) }
    },
    async lookup(values) {
      return values.flatMap((value) => {
        const icon = value.includes(':') ? findIcon(value) : undefined
        return icon && (ids?.includes(icon.pack) ?? true) ? toItem(value, icon) : []
      })
    },
  }
}

/**
 * The icons that match `query`, best first. An empty query lists them all.
 *
 * @example
 * const [icon] = await searchIcons('magnifying glass') // { pack: 'octicon', name: 'search', … }
 */
export async function searchIcons(query: string, { packs, limit = 50 }: SearchIconsOptions = {}): Promise<IconData[]> {
  if (!(limit >= 1)) throw new WinnowError('searchIcons', `${limit} is not a limit. Give a number of 1 or more.`)
  const { items } = await iconSource({ packs }).search({ query, limit })
  return items.map(({ value }) => requireIcon(value))
}
