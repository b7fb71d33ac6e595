import { drawingName, maskClass, OCTICON, paintHtml, viewBoxOf } from './drawing.js'
import { prefixIds } from './ids.js'
import type { IconData, IconDrawing, IconPack } from './types.js'

const XMLNS = 'xmlns="http://www.w3.org/2000/svg"'
/** Ends the id of a stroke icon's bare shapes in a sprite. They inherit a stroke width, which its symbol would not. */
export const SHAPES = '--shapes'

/** Gives the URL at which a stylesheet finds a drawing. */
export type DrawingUrl = (icon: IconData, drawing: IconDrawing) => string

/** Every drawing of a pack, with its icon. */
export const drawingsOf = (pack: IconPack): [IconData, IconDrawing][] =>
  pack.icons.flatMap((icon) => (icon.drawings ?? []).map((drawing): [IconData, IconDrawing] => [icon, drawing]))

/** The pack's name, version and licence, in characters that are safe in any kind of comment. */
export const creditOf = ({ id, title = id, version, license }: IconPack): string =>
  [title, version, license && `(${license})`]
    .filter(Boolean)
    .join(' ')
    .replace(/-{2,}|[*<>\p{Cc}\u2028\u2029]/gu, ' ')

// Octicons get these from winnow.css, which does not reach into a file.
const paintOf = (icon: IconData, { paint }: IconDrawing): string =>
  paintHtml(icon.pack === OCTICON ? { fill: 'currentColor', overflow: 'visible' } : paint)

/** A drawing as a file of its own. */
export const svgFile = (icon: IconData, drawing: IconDrawing): string =>
  `<svg ${XMLNS} viewBox="${viewBoxOf(drawing)}"${paintOf(icon, drawing)}>${drawing.body}</svg>`

export const svgPath = (icon: IconData, drawing: IconDrawing): string => `svg/${drawingName(icon, drawing)}.svg`

export const fileUrl: DrawingUrl = (icon, drawing) => encodeURI(svgPath(icon, drawing))

export function spriteFile(pack: IconPack): string {
  const symbols = drawingsOf(pack).map(([icon, drawing]) => {
    const id = drawingName(icon, drawing)
    const body = prefixIds(drawing.body, `${id}--id`)
    const content = drawing.paint?.stroke ? `<g id="${id}${SHAPES}">${body}</g>` : body
    return `<symbol id="${id}" viewBox="${viewBoxOf(drawing)}"${paintOf(icon, drawing)}>${content}</symbol>\n`
  })
  return `<svg ${XMLNS}>\n<!-- ${creditOf(pack)} -->\n${symbols.join('')}</svg>\n`
}

export const aspectOf = ({ width, height }: IconDrawing): number => Number((width / height).toFixed(4))

const cssString = (text: string): string =>
  `"${text.replace(/["\\<\p{Cc}]/gu, (char) => `\\${char.charCodeAt(0).toString(16)} `)}"`

function fontRules({ id, icons, fontUrl }: IconPack): string[] {
  const font = icons.find((icon) => icon.glyph)?.glyph
  if (!font) return []
  const family = `font-family:${cssString(font.family)};font-weight:${Number(font.weight ?? 400)}`
  return [
    fontUrl ? `@font-face{${family};font-display:block;src:url(${cssString(fontUrl)})}` : '',
    `[class*="icon-${id}--"]::before{${family};font-style:normal;line-height:1}`,
    ...icons.flatMap(({ name, glyph }) =>
      glyph ? `.icon-${id}--${name}::before{content:"\\${glyph.codePoint.toString(16)}"/""}` : [],
    ),
  ]
}

function maskRules(pack: IconPack, urlOf: DrawingUrl): string[] {
  const rules = drawingsOf(pack).map(([icon, drawing]) => {
    const name = maskClass(icon, drawing)
    const url = `url("${urlOf(icon, drawing)}")`
    const picture = drawing.multicolor ? `background:${url} center/contain no-repeat` : `mask-image:${url}`
    const width = aspectOf(drawing) === 1 ? '' : `.${name}::before{width:${aspectOf(drawing)}em}`
    return `svg.${name},.${name}::before{${picture}}${width}`
  })
  if (rules.length === 0) return []
  const any = `[class*="icon-${pack.id}--"]`
  // Forced colours and printing would otherwise take away the background, which is the icon.
  const keep = 'forced-color-adjust:preserve-parent-color;print-color-adjust:exact'
  return [
    `${any}::before{content:"";display:inline-block;flex:none;width:1em;height:1em;vertical-align:-.125em}`,
    `svg${any},${any}::before{background:currentColor;mask:center/contain no-repeat;forced-color-adjust:none;${keep}}`,
    ...rules,
  ]
}

/** A class for each icon. It refers to files, because `default-src 'self'` blocks `data:` URLs in masks. */
export const stylesheet = (pack: IconPack, urlOf: DrawingUrl = fileUrl): string =>
  `/*! ${creditOf(pack)} */\n@layer winnow{\n${[...fontRules(pack), ...maskRules(pack, urlOf)].join('\n')}\n}\n`
