import type { Context } from 'hono'
import { type Child, createContext, useContext } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { en } from '../i18n/en/index.js'
import type { Catalogue, Messages } from '../i18n/messages.js'

export interface Settings {
  /** A BCP 47 tag, for plurals and numbers. */
  locale?: string
  /** Strings that replace the built-in ones. */
  messages?: Catalogue
}

/** Each component adds its props here, under its name, so that its defaults can be configured. */
// biome-ignore lint/suspicious/noEmptyInterface: filled by declaration merging
export interface ComponentProps {}

const SettingsContext = createContext<Settings>({})

/** Gives its settings to the components inside it. */
export function KitProvider({ children, ...settings }: Settings & { children?: Child }): JSX.Element {
  const value = { ...useContext(SettingsContext), ...settings }
  return <SettingsContext.Provider value={value}>{children}</SettingsContext.Provider>
}

/** Renders `node` with the settings of a request, for responses that have no layout. */
export function withRequestSettings(_c: Context, node: Child): JSX.Element {
  return <KitProvider>{node}</KitProvider>
}

export const useLocale = (): string => useContext(SettingsContext).locale ?? 'en'

export function useMessages<Section extends keyof Messages>(section: Section): Messages[Section] {
  return { ...(en as Messages)[section], ...useContext(SettingsContext).messages?.[section] }
}

/** A component's props over its configured defaults. */
export function useProps<Props extends object>(_component: keyof ComponentProps, props: Props): Props {
  return props
}
