import { raw } from 'hono/html'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { requireOneOf } from '../config/one-of.js'
import { WinnowError } from '../html/error.js'
import { escapeHtml } from '../html/escape.js'
import { drawingName } from './drawing.js'
import { SHAPES } from './files.js'
import { hasIds } from './ids.js'
import { iconMarkup } from './markup.js'
import { usePageSprite } from './page-sprite.js'
import { DELIVERIES, registrations, requireIcon, requirePack } from './registry.js'
import { packFileUrl } from './served.js'
import type { IconData, IconDrawing, IconOptions, IconRef } from './types.js'

export type { IconRef }

export interface IconProps extends IconOptions {
  /** `pack:name`, an Octicon's name, or an imported icon. */
  icon: IconRef
}

function referToPage(_icon: IconData, _drawing: IconDrawing, shown: IconDrawing): string | undefined {
  return usePageSprite()?.refer(shown.body)
}

function referToSprite(icon: IconData, drawing: IconDrawing, shown: IconDrawing): string | undefined {
  const restyled = shown !== drawing
  const inherits = shown.body === drawing.body && drawing.paint?.stroke && !drawing.twoTone
  // Not every browser follows a gradient, mask or clip reference inside another file.
  if (hasIds(drawing.body) || (restyled && !inherits)) return referToPage(icon, drawing, shown)
  const href = escapeHtml(`${packFileUrl(requirePack('Icon', icon.pack), 'sprite.svg')}#${drawingName(icon, drawing)}`)
  if (restyled) return `<use href="${href}${SHAPES}"></use>`
  const place = drawing.left || drawing.top ? ` x="${drawing.left ?? 0}" y="${drawing.top ?? 0}"` : ''
  return `<use href="${href}"${place}></use>`
}

function resolveIcon(icon: IconRef): IconData {
  if (typeof icon === 'string') return requireIcon(icon)
  if (typeof icon?.name === 'string' && typeof icon.pack === 'string') return icon
  throw new WinnowError('Icon', '`icon` is missing or is not an icon. Give a name, or the default export of an icon.')
}

/** An icon's markup, for rows that are built as strings. Ids in it are new at each call, so it is used only once. */
export function iconHtml(props: IconProps, defaultClass?: string): string {
  const icon = resolveIcon(props.icon)
  const delivery = props.delivery ?? registrations().get(icon.pack)?.delivery ?? 'inline'
  if (delivery !== 'inline') requireOneOf('Icon', 'delivery', delivery, DELIVERIES)
  const refer = delivery === 'sprite' ? referToSprite : referToPage
  return iconMarkup(icon, props, { defaultClass, masked: delivery === 'mask', refer })
}

/** An icon inside another component. Defaults that an app configures for its own icons do not apply. */
export const Icon = (props: IconProps): JSX.Element => raw(iconHtml(props))
