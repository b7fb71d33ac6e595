import { iconHtml } from './icon.js'
import { findIcon, requireIcon } from './registry.js'
import type { IconOptions } from './types.js'

export interface ExpandIconsOptions extends Omit<IconOptions, 'id'> {
  /** What a name that is no icon does: throw an error that suggests the nearest, or stay as text. @default 'throw' */
  unknown?: 'throw' | 'keep'
}

// A comment, a tag or a placeholder. An unfinished comment, tag or quote runs to the end, as it does in a browser.
const TOKEN =
  /<!--.*?(?:-->|$)|<(\/?)([a-z][^\s/>]*)(?:=\s*"[^"]*"?|=\s*'[^']*'?|[^>])*>?|\{\{\s*icon:\s*([^\s{}<>]+)\s*\}\}/gis
const CODE = new Set(['code', 'pre', 'kbd', 'samp', 'select'])
// What is inside these is text up to their end tag, even where it looks like markup.
const RAW_TEXT = new Set(['script', 'style', 'textarea', 'title', 'xmp', 'iframe'])

/**
 * Turns `{{icon:name}}` and `{{icon:pack:name}}` in trusted HTML into icons. Code, attributes and comments are left
 * alone. It does not sanitise the HTML.
 *
 * @example
 * expandIcons('<p>Choose {{icon:gear}} Settings.</p>')
 */
export function expandIcons(html: string, { unknown = 'throw', ...options }: ExpandIconsOptions = {}): string {
  const source = String(html)
  const tokens = new RegExp(TOKEN)
  const open: string[] = []
  let result = ''
  let copied = 0
  for (let match = tokens.exec(source); match; match = tokens.exec(source)) {
    const [token, slash, name = '', reference] = match
    const tag = name.toLowerCase()
    if (RAW_TEXT.has(tag) && !slash && !token.endsWith('/>')) {
      const end = new RegExp(`</${tag}[\\s/>]|$`, 'gi')
      end.lastIndex = tokens.lastIndex
      tokens.lastIndex = end.exec(source)?.index ?? source.length
    } else if (CODE.has(tag)) {
      if (!slash) open.push(tag)
      else if (open.includes(tag)) open.length = open.lastIndexOf(tag)
    } else if (reference && open.length === 0) {
      const icon = unknown === 'keep' ? findIcon(reference) : requireIcon(reference)
      if (!icon) continue
      result += source.slice(copied, match.index) + iconHtml({ ...options, icon })
      copied = tokens.lastIndex
    }
  }
  return result + source.slice(copied)
}
