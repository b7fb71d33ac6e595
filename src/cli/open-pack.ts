import { existsSync } from 'node:fs'
import { stat } from 'node:fs/promises'
import { basename, join, resolve } from 'node:path'
import { toIconName } from '../icons/node/collect.js'
import { type IconFolderOptions, loadIconFolder } from '../icons/node/folder.js'
import { loadIconify } from '../icons/node/iconify.js'
import { onFile } from '../icons/node/read.js'
import { type IconSpriteFileOptions, loadIconSprite } from '../icons/node/sprite.js'
import { loadIconPack } from '../icons/node/stored.js'
import type { IconPack } from '../icons/types.js'

type Options = Partial<IconFolderOptions & IconSpriteFileOptions>

const isIconify = (folder: string): boolean =>
  ['icons.json', 'info.json'].every((name) => existsSync(join(folder, name)))

/** Loads a folder of SVG files, a sprite or an Iconify set, whichever `path` is. */
export async function openSource(path: string, options: Options): Promise<IconPack> {
  const isFolder = (await onFile(path, stat(path))).isDirectory()
  if (isFolder ? isIconify(path) : /\.json$/i.test(path)) return loadIconify(path, options)
  const id = options.id ?? toIconName(path, basename(resolve(path)).replace(/\.svg$/i, '')).replace(/^\d/, 'icons-$&')
  return (isFolder ? loadIconFolder : loadIconSprite)(path, { ...options, id })
}

/** Like `openSource`, but `path` may also be what `winnow icons build` wrote. */
export function openPack(path: string): Promise<IconPack> {
  const isBuilt = basename(path) === 'pack.json' || existsSync(join(path, 'pack.json'))
  return isBuilt ? loadIconPack(path) : openSource(path, {})
}
