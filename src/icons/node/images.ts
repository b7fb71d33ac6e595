import { requireSafeUrl } from '../../html/url.js'
import type { IconPack } from '../types.js'
import { checkId, collect, type PackOptions, toIconName } from './collect.js'

/**
 * Makes a pack of image URLs, by name. The images are not fetched.
 *
 * @example
 * const pack = await loadIconImages({ norway: '/flags/no.png' }, { id: 'flag', license: 'CC0-1.0' })
 */
export async function loadIconImages(urls: Record<string, string>, options: PackOptions): Promise<IconPack> {
  checkId(options.id)
  const found = Object.entries(urls).map(([name, url]) => ({
    origin: `"${name}"`,
    name: toIconName(`"${name}"`, name),
    url: requireSafeUrl('loadIconImages', name, url),
  }))
  return collect(found, options)
}
