import type { HtmlEscapedString } from 'hono/utils/html'
import { iconMarkup } from './markup.js'
import type { IconData, IconOptions } from './types.js'

/** The component in an icon's own module. It is always inline and has no configured defaults. */
export type IconComponent = (props?: Omit<IconOptions, 'delivery'>) => HtmlEscapedString

/** Marks its result as Hono's `raw` does, without importing Hono. */
export const iconComponent =
  (icon: IconData): IconComponent =>
  (props = {}) =>
    Object.assign(new String(iconMarkup(icon, props)), { isEscaped: true }) as HtmlEscapedString
