import { registerIcons } from '../icons/registry.js'
import { searchIcons } from '../icons/search.js'
import { type Command, UsageError } from './command.js'
import { tell } from './report.js'

export const iconsSearch: Command = {
  usage: 'WORD...',
  summary: 'Find icons by name or keyword, best first.',
  flags: {
    in: {
      value: 'PATH',
      multiple: true,
      help: 'Search a built pack, SVG folder, sprite or Iconify set, not Octicons.',
    },
    limit: { value: 'N', help: 'The most icons to list (default 50).' },
    json: { help: 'Print JSON.' },
  },
  async run(words, flags) {
    const query = words.join(' ').trim()
    if (!query) throw new UsageError('icons search needs a WORD.')
    const limit = flags.get('limit') ?? '50'
    if (!/^[1-9]\d*$/.test(limit)) throw new UsageError(`--limit must be a whole number above 0, not "${limit}".`)
    const packs: string[] = []
    for (const path of flags.all('in')) {
      const { openPack } = await import('./open-pack.js')
      const pack = await openPack(path)
      if (packs.includes(pack.id)) throw new UsageError(`two of the packs have the id "${pack.id}". Search them apart.`)
      // The id of the built-in pack is taken, and Iconify has a set of that name.
      const id = pack.id === 'octicon' ? 'octicons' : pack.id
      registerIcons({ ...pack, id, icons: pack.icons.map((icon) => ({ ...icon, pack: id })) })
      packs.push(id)
    }

    const icons = await searchIcons(query, { packs: packs.length > 0 ? packs : undefined, limit: Number(limit) + 1 })
    const rows = icons
      .slice(0, Number(limit))
      .map(({ pack, name, keywords = [] }) => ({ icon: `${pack}:${name}`, keywords }))
    const width = rows.reduce((widest, { icon }) => Math.max(widest, icon.length), 0)
    const lines = rows.map(({ icon, keywords }) => `${icon.padEnd(width)}  ${keywords.slice(0, 8).join(', ')}`.trim())
    if (flags.has('json')) console.log(JSON.stringify(rows, null, 2))
    else if (rows.length > 0) console.log(lines.join('\n'))
    if (rows.length === 0) throw new Error(`no icon matches "${query}".`)
    if (icons.length > rows.length) tell('More icons match. Add a word, or raise --limit.')
  },
}
