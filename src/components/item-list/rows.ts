import { attributeHtml } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'
import { escapeHtml } from '../../html/escape.js'
import { isSafeUrl } from '../../html/url.js'
import { iconHtml } from '../../icons/icon.js'
import { hasIds } from '../../icons/ids.js'
import type { IconRef } from '../../icons/types.js'
import type { Item } from '../../sources/types.js'

// Rows are built as strings, because a list has thousands and a JSX node for each part costs several times as much.

const HEX = /^(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i
const COLOR = /^(?:#[\da-f]{3,8}|[a-z]+|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|var)\([\w\s.,%/+-]*\))$/i

/** Sources over databases hand over numbers where the types say strings. */
const text = (value: string): string => escapeHtml(`${value}`)

/** An SVG, since a strict Content Security Policy forbids a `style` attribute. */
function swatchHtml(color: string): string {
  const fill = HEX.test(color) ? `#${color}` : color
  if (!COLOR.test(fill)) return ''
  return `<svg class="wn-item-color" viewBox="0 0 2 2" aria-hidden="true"><circle cx="1" cy="1" r="1" fill="${fill}"/></svg>`
}

/** The markup of the icons that one list has drawn so far. */
type Drawn = Map<IconRef, string>

function rowIconHtml(icon: IconRef, drawn: Drawn | undefined): string {
  const known = drawn?.get(icon)
  if (known) return known
  const html = iconHtml({ icon })
  // One with a gradient or mask needs new ids each time.
  if (!hasIds(html)) drawn?.set(icon, html)
  return html
}

const MOST_AVATARS = 3

function contentHtml(
  { label, description, icon, avatar, avatars, color, trailing, trailingIcon }: Item,
  drawn?: Drawn,
): string {
  let html = icon ? rowIconHtml(icon, drawn) : ''
  for (const url of avatars?.slice(0, MOST_AVATARS) ?? (avatar ? [avatar] : [])) {
    if (url && isSafeUrl(url)) html += `<img class="wn-item-avatar" src="${text(url)}" alt="" loading="lazy">`
  }
  if (color) html += swatchHtml(color)
  const name = `<span class="wn-item-label">${text(label)}</span>`
  html += description
    ? `<span class="wn-item-text">${name} <span class="wn-item-description">${text(description)}</span></span>`
    : name
  if (trailing) html += ` <span class="wn-item-trailing">${text(trailing)}</span>`
  return trailingIcon ? html + rowIconHtml(trailingIcon, drawn) : html
}

/** The row's link. One that would run code is left out, so that one bad record does not take a whole list down. */
export const linkOf = ({ href, disabled }: Item): string | undefined =>
  href && !disabled && isSafeUrl(href) ? href : undefined

/** One row. A panel passes the `control` that makes it work without scripts, and attributes of its own. */
export function rowHtml(item: Item, control = '', own = '', drawn?: Drawn): string {
  if (item.value === undefined || item.value === null || item.label === undefined || item.label === null) {
    throw new WinnowError('ItemList', `an item needs a \`value\` and a \`label\`, but one is ${JSON.stringify(item)}.`)
  }
  let attributes = ` class="wn-item"`
  if (item.attributes) {
    const { class: extra, ...rest } = item.attributes
    attributes = ` class="wn-item${extra ? ` ${text(extra)}` : ''}"${attributeHtml('Item', rest)}`
  }
  attributes += ` data-value="${text(item.value)}"${own}`
  if (item.id) attributes += ` data-item-id="${text(item.id)}"`
  if (item.keywords) attributes += ` data-keywords="${text(item.keywords)}"`
  if (item.group) attributes += ` data-group="${text(item.group)}"`
  if (item.active) attributes += ' data-active'
  if (item.disabled) attributes += ' aria-disabled="true"'

  const content = control + contentHtml(item, drawn)
  const href = linkOf(item)
  if (href) return `<a${attributes} href="${text(href)}">${content}</a>`
  return control ? `<div${attributes}><label>${content}</label></div>` : `<div${attributes}>${content}</div>`
}

/** Rows under their headings. Groups stand in the order of their first items. */
export function groupedHtml(items: readonly Item[], controlOf?: (item: Item) => string): string {
  const drawn: Drawn = new Map()
  const row = (item: Item): string => rowHtml(item, controlOf?.(item), '', drawn)
  const groups = new Map<string, string>()
  for (const item of items) groups.set(item.group || '', (groups.get(item.group || '') ?? '') + row(item))
  let html = ''
  for (const [group, rows] of groups) {
    const name = text(group)
    html += group
      ? `<div role="group" aria-label="${name}"><div class="wn-item-heading" aria-hidden="true">${name}</div>${rows}</div>`
      : rows
  }
  return html
}
