import { stat } from 'node:fs/promises'
import { join } from 'node:path'
import { checkPack } from '../pack.js'
import type { IconPack } from '../types.js'
import { IconFileError } from './error.js'
import { onFile, readJson, toPath } from './read.js'

function asPack(file: string, data: object): IconPack {
  try {
    checkPack('as a pack', data as IconPack)
  } catch (error) {
    throw new IconFileError(file, `it cannot be read ${(error as Error).message}`)
  }
  return data as IconPack
}

/**
 * Reads the pack.json that `winnow icons build` wrote, or the folder that holds it. Its markup is trusted, as code is.
 *
 * @example
 * registerIcons(await loadIconPack('generated/acme'))
 */
export async function loadIconPack(location: string | URL): Promise<IconPack> {
  const path = toPath(location)
  const file = (await onFile(path, stat(path))).isDirectory() ? join(path, 'pack.json') : path
  return asPack(file, await readJson(file))
}
