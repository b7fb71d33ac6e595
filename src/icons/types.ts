import type { OcticonName } from '../generated/octicons.js'
import type { Attributes, ClassNames } from '../html/attributes.js'
import type { IconSize } from './size.js'

/** One picture of an icon. An icon may have several, each drawn for a size. */
export interface IconDrawing {
  /** The four numbers of the `viewBox`. `left` and `top` are 0 when absent. */
  left?: number
  top?: number
  width: number
  height: number
  /** The height in pixels that it was drawn for, when that is not `height`. */
  size?: number
  /** Inherited attributes of the `<svg>`, such as `fill` and `stroke-width`. */
  paint?: Record<string, string>
  /** The markup inside the `<svg>`. It is trusted: the loaders clean it, and rendering does not. */
  body: string
  /** It has colours of its own, so it ignores the text colour. */
  multicolor?: boolean
  /** How its two tones differ: by opacity, or as these main and second colours. */
  twoTone?: 'opacity' | string[]
}

/** An icon as data. It has `drawings`, or a `glyph`, or a `url`. */
export interface IconData {
  /** The id of its pack. */
  pack: string
  name: string
  /** More words to find it by. */
  keywords?: string[]
  group?: string
  /** Smallest first. */
  drawings?: IconDrawing[]
  /** A character of the pack's font. */
  glyph?: { family: string; codePoint: number; weight?: number }
  /** A picture that is loaded as an image. */
  url?: string
}

/** A set of icons. It is plain JSON, and `winnow icons build` stores it as pack.json. */
export interface IconPack {
  /** The version of this format. */
  format: 1
  /** What stands before the colon in `pack:name`. */
  id: string
  title?: string
  version?: string
  /** An SPDX id, or the licence's name. */
  license?: string
  icons: IconData[]
  /** Other names, each with the name of the icon that it stands for. */
  aliases?: Record<string, string>
  /** The file of an icon font, for the pack's stylesheet. */
  fontUrl?: string
}

/** An Octicon's name, `pack:name`, or an imported icon. */
export type IconRef = OcticonName | `${string}:${string}` | IconData

export type IconTone = 'default' | 'subtle' | 'success' | 'warning' | 'danger' | 'info' | 'discovery' | 'inherit'

/** How a drawing reaches the page: in the HTML, from the pack's cached sprite, or as a mask from its stylesheet. */
export type IconDelivery = 'inline' | 'sprite' | 'mask'

/** How an icon looks, and the attributes of its element. */
export interface IconOptions extends Attributes {
  /** The height in pixels, or a name: small 16, medium 24, large 32, xlarge 48, xxlarge 80. @default 16 */
  size?: IconSize
  /** A colour of the theme. @default 'inherit' */
  tone?: IconTone
  /** Names the icon for screen readers, which otherwise skip it. */
  'aria-label'?: string
  /** The width of a stroke icon's lines, in the units of its `viewBox`. */
  strokeWidth?: number
  /** Takes `strokeWidth` in pixels, so that lines are as wide at every size. @default false */
  absoluteStrokeWidth?: boolean
  /** The second colour of a two-tone icon, as a CSS colour. */
  secondaryColor?: string
  /** How the drawing reaches the page, instead of the way that its pack was registered with. */
  delivery?: IconDelivery
  /** Extra classes. */
  classNames?: ClassNames<'root'>
}
