import type { HtmlEscapedString } from 'hono/utils/html'
import { iconMarkup } from './markup.js'
import type { IconData, IconOptions } from './types.js'

/** The component in an icon's own module. It is always inline and has no configured defaults. */
export type IconComponent = (props?: Omit<IconOptions, 'delivery'>) => HtmlEscapedString

/** Marks its result as Hono's `raw` does, without importing Hono. */
export const iconComponent =
  (icon: IconData): IconComponent =>
  (props = {}) => {
    const html = iconMarkup(icon, { ...props, size: props.size ?? icon.defaultSize })
    return Object.assign(new String(html), { isEscaped: true }) as HtmlEscapedString
  }
