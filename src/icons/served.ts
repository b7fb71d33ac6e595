import { requireSafeUrl } from '../html/url.js'
import { drawingsOf, spriteFile, stylesheet, svgFile, svgPath } from './files.js'
import type { Registration } from './registry.js'

export const FOLDER = '/winnow/icons/'

interface Served {
  /** The pack's id and a hash of its files. */
  folder: string
  files: Map<string, string>
}

const served = new WeakMap<Registration, Served>()

/** Two 32-bit multiplicative hashes. Rendering cannot wait for `crypto.subtle`, and this only has to notice a change. */
function hash(text: string): string {
  let first = 0x811c9dc5
  let second = text.length
  for (let at = 0; at < text.length; at++) {
    first = Math.imul(first ^ text.charCodeAt(at), 0x01000193)
    second = Math.imul(second ^ first, 0x9e3779b1) ^ (second >>> 15)
  }
  return (first >>> 0).toString(36) + (second >>> 0).toString(36)
}

/** A pack's files, laid out as `winnow icons build` writes them. They are made at first use. */
export function servedFiles(registration: Registration): Served {
  let result = served.get(registration)
  if (!result) {
    const { pack } = registration
    const files = new Map([
      ['sprite.svg', spriteFile(pack)],
      ['icons.css', stylesheet(pack)],
    ])
    result = { folder: `${pack.id}-${hash([...files.values()].join())}`, files }
    for (const [icon, drawing] of drawingsOf(pack)) files.set(svgPath(icon, drawing), svgFile(icon, drawing))
    served.set(registration, result)
  }
  return result
}

export function packFileUrl(registration: Registration, file: 'sprite.svg' | 'icons.css'): string {
  const { url, base = '' } = registration
  const folder = url ?? base.replace(/\/$/, '') + FOLDER + servedFiles(registration).folder
  return requireSafeUrl('registerIcons', 'url', `${folder.replace(/\/$/, '')}/${file}`)
}
