import { raw } from 'hono/html'
import type { HtmlEscapedString } from 'hono/utils/html'
import { attributeHtml } from '../html/attributes.js'
import { type ThemeAttributes, themeAttributes } from '../theme/themes.js'
import { useScope } from './current.js'
import type { Scope } from './scope.js'
import type { Settings } from './settings.js'

/** The attributes that carry the language, the theme and the mode to the browser. */
export interface RootAttributes extends ThemeAttributes {
  lang?: string
  dir?: 'ltr' | 'rtl'
  'data-wn-mode'?: Settings['mode']
}

// Nothing may stand around these: parts of a document, and a list that a panel takes as a fragment.
const UNWRAPPABLE = /^\s*<(?:(?:!doctype|html|head|body|meta|link|title)[\s/>]|[^>]* class="wn-item-list[ "])/i
const ROOT_TAG = /^(\s*(?:<!doctype[^>]*>\s*)?<(?:html|body))((?:\s[^>]*)?)>/i

/**
 * The attributes for `<html>` that follow from the settings in force.
 *
 * @example
 * app.use(jsxRenderer(({ children }) => <html {...useRootAttributes()}>…</html>))
 */
export function useRootAttributes(): RootAttributes {
  const { locale, dir, theme, mode } = useScope()
  return { lang: locale.tag, dir, ...(theme && themeAttributes(theme)), ...(mode && { 'data-wn-mode': mode }) }
}

/** The attributes for what a provider sets itself. The browser inherits the rest. */
export function ownAttributes({ locale, dir, theme, mode }: Settings, scope: Scope, outer: Scope): RootAttributes {
  return {
    ...(locale && { lang: scope.locale.tag }),
    ...((locale || dir) && { dir: scope.dir }),
    ...(theme && themeAttributes(theme, outer.theme)),
    ...(mode && { 'data-wn-mode': mode }),
  }
}

/** Puts attributes around markup: on its `<html>` or `<body>` where that lacks them, else on an element of their own. */
export function surround(markup: HtmlEscapedString, attributes: object): HtmlEscapedString {
  const html = String(markup)
  if (!UNWRAPPABLE.test(html))
    return raw(`<wn-scope${attributeHtml('KitProvider', attributes)}>${html}</wn-scope>`, markup.callbacks)
  const completed = html.replace(ROOT_TAG, (_tag, start: string, written: string) => {
    const missing = Object.entries(attributes).filter(([name]) => !new RegExp(`\\s${name}=`, 'i').test(written))
    return `${start}${written}${attributeHtml('KitProvider', Object.fromEntries(missing))}>`
  })
  return raw(completed, markup.callbacks)
}
