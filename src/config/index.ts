export { catalogues } from '../i18n/catalogues.js'
export type { Catalogue, Messages } from '../i18n/messages.js'
export { type Breakpoint, between, breakpoints, down, only, up } from '../theme/breakpoints.js'
export { type DarkTheme, type LightTheme, type Theme, type ThemeName, themes } from '../theme/themes.js'
export { type RootAttributes, useRootAttributes } from './markup.js'
export { requestSettings } from './middleware.js'
export {
  configure,
  KitProvider,
  type KitProviderProps,
  type Settings,
  useLocale,
  withRequestSettings,
} from './settings.js'
