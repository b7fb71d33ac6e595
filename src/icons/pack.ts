import { WinnowError } from '../html/error.js'
import type { IconDrawing, IconPack } from './types.js'

// Ids and names go into classes, URLs and file names as they are. A double hyphen is kept for what we append.
const PACK_ID = /^[a-z][a-z\d]*(?:-[a-z\d]+)*$/
const ICON_NAME = /^[\p{L}\p{M}\p{N}]+(?:-[\p{L}\p{M}\p{N}]+)*$/u

/** Says why `id` cannot name a pack, if it cannot. */
export const packIdProblem = (id: string): string | undefined =>
  typeof id === 'string' && PACK_ID.test(id)
    ? undefined
    : `${JSON.stringify(id)} is not a pack id. Start with a letter, and use lower-case letters, digits and single hyphens.`

const isDrawing = ({ left = 0, top = 0, width, height, size = height, body }: IconDrawing): boolean =>
  typeof body === 'string' && [left, top, width, height, size].every(Number.isFinite) && width > 0 && height > 0

/** Throws unless `pack` is in the format that this version reads. */
export function checkPack(component: string, pack: IconPack): void {
  const refuse = (message: string): never => {
    throw new WinnowError(component, message)
  }
  if (pack instanceof Promise) refuse('the pack is a promise. Await the loader first.')
  if (typeof pack?.format !== 'number' || (pack.format === 1 && !Array.isArray(pack.icons)))
    refuse('that is not an icon pack. Load one with winnow-ui/icons, or build one with `winnow icons build`.')
  if (pack.format !== 1)
    refuse(`the pack has format ${pack.format}, and this version reads format 1. Update winnow-ui, or build it again.`)
  const problem = packIdProblem(pack.id)
  if (problem) refuse(problem)

  const names = new Set<string>()
  for (const { pack: owner, name, drawings, glyph, url } of pack.icons) {
    const shown = JSON.stringify(`${pack.id}:${name}`)
    if (typeof name !== 'string' || !ICON_NAME.test(name))
      refuse(`${shown} is not an icon name. Use letters, digits and single hyphens.`)
    if (names.has(name)) refuse(`two icons are named ${shown}. Rename one.`)
    if (owner !== pack.id) refuse(`${shown} says that its pack is "${owner}". Give it the pack's id.`)
    if (!drawings?.length && !glyph && !url) refuse(`${shown} shows nothing. Give it drawings, a glyph or a url.`)
    if (drawings && !drawings.every(isDrawing))
      refuse(`a drawing of ${shown} is wrong. It needs a body, and numbers for its sides and size.`)
    names.add(name)
  }
  for (const [alias, name] of Object.entries(pack.aliases ?? {})) {
    if (!ICON_NAME.test(alias) || !names.has(name))
      refuse(`the alias ${JSON.stringify(alias)} must be an icon name that stands for an icon of "${pack.id}".`)
  }
}
