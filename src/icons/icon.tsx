import { raw } from 'hono/html'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { type OcticonName, octicons } from '../generated/octicons.js'
import { type Attributes, attributeHtml, classes } from '../html/attributes.js'
import { WinnowError } from '../html/error.js'
import { nearest } from '../text/typos.js'

export type IconRef = OcticonName

export interface IconProps extends Attributes {
  icon: IconRef
  size?: number
}

/** An icon's markup, for rows that are built as strings. */
export function iconHtml({ icon, size = 16, class: extra, ...attributes }: IconProps): string {
  const drawings = Object.hasOwn(octicons, icon) ? octicons[icon] : []
  const drawing = drawings.findLast(({ height }) => height <= size) ?? drawings[0]
  if (!drawing) {
    const guess = nearest(icon, Object.keys(octicons))
    throw new WinnowError('Octicon', `there is no icon "${icon}".${guess ? ` Did you mean "${guess}"?` : ''}`)
  }
  const html = attributeHtml('Octicon', {
    class: classes(`octicon octicon-${icon}`, extra),
    viewBox: `0 0 ${drawing.width} ${drawing.height}`,
    width: (size * drawing.width) / drawing.height,
    height: size,
    ...(attributes['aria-label'] ? { role: 'img' } : { 'aria-hidden': true }),
    ...attributes,
  })
  return `<svg${html}>${drawing.body}</svg>`
}

export const Icon = (props: IconProps): JSX.Element => raw(iconHtml(props))
