import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import type { Catalogue, Messages } from '../i18n/messages.js'
import type { Theme } from '../theme/themes.js'
import { scopeOfRequest, setAppScope, useScope } from './current.js'
import type { OwnSettings } from './own-settings.js'
import { applySettings, provide } from './provide.js'
import { defaultScope, mergeProps, messagesIn, narrow, type Scope } from './scope.js'

/** Each component adds its props here, under its name, so that its defaults can be configured. */
// biome-ignore lint/suspicious/noEmptyInterface: filled by declaration merging
export interface ComponentProps {}

// A component's own settings are read before its defaults.
type Defaults<Props> = Partial<Props> & { [Name in keyof OwnSettings]?: never }

export interface Settings {
  /** A BCP 47 tag, for strings, plurals, numbers and dates. @default 'en' */
  locale?: string
  /** The direction of text. It follows `locale` unless given. */
  dir?: 'ltr' | 'rtl'
  /** A theme's name, `'auto'`, or a light and a dark theme between which the system chooses. */
  theme?: Theme
  /** `'mobile'` has sheets and 44 px targets. `'auto'` goes by the screen. @default 'auto' */
  mode?: 'desktop' | 'mobile' | 'auto'
  /** Default props, by component name. */
  defaults?: { [Name in keyof ComponentProps]?: Defaults<ComponentProps[Name]> }
  /** Strings by language tag. They add a language, or replace some strings of a built-in one. */
  catalogues?: Record<string, Catalogue>
  /** Strings that replace the others in every language. */
  messages?: Catalogue
}

export interface KitProviderProps extends Settings {
  /** `false` renders no element for the language, theme and mode, as between `<ul>` and `<li>`. @default true */
  wrap?: boolean
  /** What the settings apply to. */
  children?: Child
}

/**
 * Sets the whole app's settings, in place of those of an earlier call. For one request's, use `requestSettings`.
 *
 * @example
 * configure({ locale: 'de', defaults: { Button: { size: 'small' } } })
 */
export function configure(settings: Settings = {}): void {
  setAppScope(narrow('configure', defaultScope, settings))
}

/**
 * Gives its settings to the components inside it.
 *
 * @example
 * <KitProvider locale="ar" theme="dark"><Toolbar /></KitProvider>
 */
export function KitProvider({ children, wrap = true, ...settings }: KitProviderProps): JSX.Element {
  return applySettings('KitProvider', settings, children, wrap && {})
}

const Scoped = ({ scope, children }: { scope: Scope; children: Child }): JSX.Element => provide(scope, children)

/**
 * Gives `node` the settings of a request. Only hosts without `AsyncLocalStorage` need it, outside `c.render` and `c.html`.
 *
 * @example
 * fragmentResponse(withRequestSettings(c, <ItemList items={items} />))
 */
export function withRequestSettings(c: Context, node: Child): JSX.Element {
  return <Scoped scope={scopeOfRequest(c)}>{node}</Scoped>
}

/**
 * The language tag in force, for `Intl`.
 *
 * @example
 * const Price = ({ amount }: { amount: number }) => <>{amount.toLocaleString(useLocale())}</>
 */
export const useLocale = (): string => useScope().locale.tag

/** A section's strings in the language in force. The object is shared: do not change it. */
export const useMessages = <Section extends keyof Messages>(section: Section): Messages[Section] =>
  messagesIn(useScope(), section)

/** A component's props over its configured defaults. */
export function useProps<Props extends object>(component: keyof ComponentProps, props: Props): Props {
  const defaults = useScope().defaults[component]
  return defaults ? (mergeProps(defaults, props as Record<string, unknown>) as Props) : props
}
