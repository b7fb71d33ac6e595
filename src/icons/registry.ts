import { requireOneOf } from '../config/one-of.js'
import { octiconPack } from '../generated/octicons.js'
import { WinnowError } from '../html/error.js'
import { nearest } from '../text/typos.js'
import { OCTICON } from './drawing.js'
import { checkPack } from './pack.js'
import type { IconData, IconDelivery, IconPack } from './types.js'

export interface RegisterIconsOptions {
  /** How the pack's drawings reach the page. @default 'inline' */
  delivery?: IconDelivery
  /** The path that comes before `/winnow/` in the URLs that `iconAssets()` answers. @default '' */
  base?: string
  /** Where you serve the output of `winnow icons build` yourself, instead of using `iconAssets()`. */
  url?: string
}

/** A pack as the app registered it. Registering it again makes a new one, so caches may be keyed on it. */
export interface Registration extends RegisterIconsOptions {
  pack: IconPack
  byName: Map<string, IconData>
}

export const DELIVERIES = ['inline', 'sprite', 'mask']

function toRegistration(pack: IconPack, options: RegisterIconsOptions): Registration {
  const byName = new Map(pack.icons.map((icon) => [icon.name, icon]))
  for (const [alias, name] of Object.entries(pack.aliases ?? {})) {
    const icon = byName.get(name)
    if (icon && !byName.has(alias)) byName.set(alias, icon)
  }
  return { ...options, pack, byName }
}

let table: Map<string, Registration> | undefined

/** Made at first use, so that a bundle which draws no icon by name can drop the Octicons. */
export function registrations(): Map<string, Registration> {
  table ??= new Map([[OCTICON, toRegistration(octiconPack, {})]])
  return table
}

/**
 * Makes a pack's icons available as `pack:name` throughout the app. A pack with the same id is replaced.
 *
 * @example
 * registerIcons(await loadIconFolder('icons', { id: 'acme' }), { delivery: 'sprite' })
 */
export function registerIcons(pack: IconPack, options: RegisterIconsOptions = {}): void {
  checkPack('registerIcons', pack)
  requireOneOf('registerIcons', 'delivery', options.delivery, DELIVERIES)
  if (pack.id === OCTICON && pack !== octiconPack)
    throw new WinnowError('registerIcons', `"${OCTICON}" is the id of the built-in pack. Give this one another id.`)
  registrations().set(pack.id, toRegistration(pack, options))
}

/**
 * The registered packs, Octicons first, each with its licence and version.
 *
 * @example
 * iconPacks().map((pack) => `${pack.title} ${pack.version} (${pack.license})`)
 */
export const iconPacks = (): IconPack[] => [...registrations().values()].map(({ pack }) => pack)

const didYouMean = (guess: string | undefined, prefix = ''): string =>
  guess ? ` Did you mean "${prefix}${guess}"?` : ''

export function requirePack(component: string, id: string): Registration {
  const registration = registrations().get(id)
  if (registration) return registration
  const guess = didYouMean(nearest(id, registrations().keys()))
  throw new WinnowError(component, `there is no icon pack "${id}".${guess || ' Call registerIcons() with it first.'}`)
}

/** The icon that an Octicon's name or a `pack:name` stands for. */
export function findIcon(reference: string): IconData | undefined {
  const colon = reference.indexOf(':')
  if (colon < 0) return registrations().get(OCTICON)?.byName.get(reference)
  return registrations()
    .get(reference.slice(0, colon))
    ?.byName.get(reference.slice(colon + 1))
}

/** Like `findIcon`, but a wrong name is an error that suggests the nearest. */
export function requireIcon(reference: string): IconData {
  const icon = findIcon(reference)
  if (icon) return icon
  const start = reference.indexOf(':') + 1
  const component = start ? 'Icon' : 'Octicon'
  const names = [...requirePack(component, start ? reference.slice(0, start - 1) : OCTICON).byName.keys()]
  const name = reference.slice(start).toLowerCase()
  const guess = nearest(name, names) ?? names.find((each) => name && `-${each}-`.includes(`-${name}-`))
  const advice = didYouMean(guess, reference.slice(0, start)) || ' Find one with `winnow icons search`.'
  throw new WinnowError(component, `there is no icon "${reference}".${advice}`)
}
