import { resolve } from 'node:path'
import { packIdProblem } from '../icons/pack.js'
import { type Command, UsageError } from './command.js'
import { count, progress, tell, warn } from './report.js'
import { writePack } from './write-pack.js'

export const iconsBuild: Command = {
  usage: 'DIR --pack ID --out DIR',
  summary: 'Write modules, a sprite, CSS, Sass and a preview for a folder of icons.',
  flags: {
    pack: { value: 'ID', help: 'What stands before the colon in pack:name.' },
    out: { value: 'DIR', help: 'Where to write. Other files there are left alone.' },
    pattern: { value: 'PATTERN', help: 'Which files to read, such as {group}/{name}-{size}.svg.' },
    name: { value: 'TEMPLATE', help: 'How to name icons, such as {group}-{name} (default {name}).' },
    prefix: { value: 'TEXT', help: "For a sprite: the start of each id that is no part of the icon's name." },
    keywords: { value: 'FILE', help: 'JSON with a list of search words for each name.' },
    title: { value: 'TEXT', help: "The pack's title." },
    license: { value: 'TEXT', help: "The pack's licence (default: that of its npm package)." },
    'pack-version': { value: 'TEXT', help: "The pack's version (default: that of its npm package)." },
    'keep-colors': { help: 'Do not give icons of one colour currentColor.' },
    'data-urls': { help: 'Embed the masks in icons.css. A Content Security Policy then needs img-src data:.' },
  },
  async run([source, extra], flags) {
    const [id, out] = [flags.get('pack'), flags.get('out')]
    if (!source || extra) throw new UsageError('icons build needs one DIR: a folder, a sprite or an Iconify set.')
    if (!id) throw new UsageError('icons build needs --pack ID.')
    if (!out) throw new UsageError('icons build needs --out DIR.')
    if (resolve(out) === resolve(source)) throw new UsageError('--out must not be the folder that the icons are in.')
    const problem = id === 'octicon' ? '"octicon" is the id of the built-in pack. Choose another.' : packIdProblem(id)
    if (problem) throw new UsageError(problem)

    const { openSource } = await import('./open-pack.js')
    const pack = await openSource(source, {
      id,
      pattern: flags.get('pattern'),
      name: flags.get('name'),
      prefix: flags.get('prefix'),
      keywords: flags.get('keywords'),
      title: flags.get('title'),
      license: flags.get('license'),
      version: flags.get('pack-version'),
      keepColors: flags.has('keep-colors'),
      optimize: true,
      exclude: [out],
      onWarning: warn,
      onProgress: progress('Cleaning'),
    })
    await writePack(pack, out, flags.has('data-urls'))
    tell(`Built ${count(pack.icons.length, 'icon')} in ${out}.`)
  },
}
