import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { mkdir, mkdtemp } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { IconFileError } from '../icons/node/error.js'
import { onFile } from '../icons/node/read.js'
import { loadIconPack } from '../icons/node/stored.js'
import type { IconPack } from '../icons/types.js'
import { packFiles } from './pack-files.js'

/** The files of the build that is in `out` now, if there is one. */
async function earlierFiles(out: string): Promise<Set<string>> {
  return new Set(existsSync(join(out, 'pack.json')) ? packFiles(await loadIconPack(out)).keys() : [])
}

/**
 * Writes a pack's files to a draft folder, and moves them into place once all are written. It replaces and removes
 * only files of an earlier build.
 */
export async function writePack(pack: IconPack, out: string, dataUrls: boolean): Promise<void> {
  const files = packFiles(pack, dataUrls)
  const earlier = await earlierFiles(out)
  for (const path of files.keys()) {
    if (!earlier.has(path) && existsSync(join(out, path)))
      throw new IconFileError(join(out, path), 'it is in the way, and no build wrote it. Move it, or change --out.')
  }

  const created = await onFile(out, mkdir(out, { recursive: true }))
  const draft = await onFile(out, mkdtemp(join(out, '.winnow-')))
  const folders = new Set([...files.keys()].map((path) => dirname(path)))
  try {
    for (const folder of folders) mkdirSync(join(draft, folder), { recursive: true })
    for (const [path, text] of files) writeFileSync(join(draft, path), text)
    for (const folder of folders) mkdirSync(join(out, folder), { recursive: true })
    for (const path of earlier) if (!files.has(path)) rmSync(join(out, path), { force: true })
    for (const path of files.keys()) renameSync(join(draft, path), join(out, path))
  } catch (error) {
    if (created) rmSync(created, { recursive: true, force: true })
    throw new IconFileError(out, `the pack could not be written there (${(error as Error).message}).`)
  } finally {
    rmSync(draft, { recursive: true, force: true })
  }
}
