import { WinnowError } from './error.js'
import { escapeHtml } from './escape.js'
import { requireSafeUrl } from './url.js'

export type AttributeValue = string | number | boolean | null | undefined

/** HTML attributes that a component passes on: the global ones, and any with a hyphen (`data-`, `aria-`, `hx-`). */
export interface Attributes {
  id?: string
  class?: string
  title?: string
  lang?: string
  dir?: 'ltr' | 'rtl' | 'auto'
  role?: string
  hidden?: boolean
  inert?: boolean
  autofocus?: boolean
  tabindex?: number
  translate?: 'yes' | 'no'
  slot?: string
  /** Needs `style-src 'unsafe-inline'` under a Content Security Policy. */
  style?: string
  [name: `${string}-${string}`]: AttributeValue
}

/** Extra classes for a component's named parts. */
export type ClassNames<Part extends string> = Partial<Record<Part, string>>

const VALID_NAME = /^[a-zA-Z_:@][\w:.@-]*$/
const URL_ATTRIBUTE =
  /^(?:href|xlink:href|src|action|formaction|poster|cite|(?:data-)?hx-(?:get|post|put|patch|delete|query|action))$/i
// For these, "false" is a value. For any other attribute `false` means absent.
const SPELLS_BOOLEANS = /^(?:aria-|data-|hx-|spellcheck$|draggable$|contenteditable$)/

/** Joins class names, skipping the empty ones. */
export const classes = (...names: (string | false | null | undefined)[]): string => names.filter(Boolean).join(' ')

/** Checks attributes that came from the app, and returns them ready to spread onto an element. */
export function forward(component: string, attributes: object = {}): Record<string, string | true> {
  const checked: Record<string, string | true> = {}
  for (const [name, value] of Object.entries(attributes) as [string, AttributeValue][]) {
    if (value === undefined || value === null || name === 'children') continue
    if (!VALID_NAME.test(name)) throw new WinnowError(component, `${JSON.stringify(name)} is not an attribute name.`)
    if (typeof value === 'boolean' && !SPELLS_BOOLEANS.test(name)) {
      if (value) checked[name] = true
    } else {
      checked[name] = URL_ATTRIBUTE.test(name) ? requireSafeUrl(component, name, String(value)) : String(value)
    }
  }
  return checked
}

/** Like `forward`, for markup that is built as a string. Each attribute has a space before it. */
export function attributeHtml(component: string, attributes: object): string {
  let html = ''
  for (const [name, value] of Object.entries(forward(component, attributes))) {
    html += value === true ? ` ${name}` : ` ${name}="${escapeHtml(value)}"`
  }
  return html
}
