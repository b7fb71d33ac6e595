export const lightThemes = [
  'light',
  'light_high_contrast',
  'light_colorblind',
  'light_colorblind_high_contrast',
  'light_tritanopia',
  'light_tritanopia_high_contrast',
] as const

export const darkThemes = [
  'dark',
  'dark_dimmed',
  'dark_dimmed_high_contrast',
  'dark_high_contrast',
  'dark_colorblind',
  'dark_colorblind_high_contrast',
  'dark_tritanopia',
  'dark_tritanopia_high_contrast',
] as const

export type LightTheme = (typeof lightThemes)[number]
export type DarkTheme = (typeof darkThemes)[number]
export type ThemeName = LightTheme | DarkTheme

/** One theme for good, or a pair that follows the system. `'auto'` is the pair of `light` and `dark`. */
export type Theme = ThemeName | 'auto' | { light?: LightTheme; dark?: DarkTheme }

/** Every theme's name, for a theme picker or `<Assets themes={themes} />`. */
export const themes: readonly ThemeName[] = Object.freeze([...lightThemes, ...darkThemes])

/** Whether a theme needs a stylesheet besides `winnow.css`. */
export const isExtraTheme = (name: ThemeName): boolean => name !== 'light' && name !== 'dark'

export const themeFile = (name: ThemeName): string => `theme-${name.replaceAll('_', '-')}.css`

export interface ThemeAttributes {
  'data-color-mode'?: 'light' | 'dark' | 'auto'
  'data-light-theme'?: LightTheme
  'data-dark-theme'?: DarkTheme
}

function namedAttributes(theme: Theme): ThemeAttributes {
  if (theme === 'auto') return { 'data-color-mode': 'auto' }
  if (typeof theme === 'object')
    return { 'data-color-mode': 'auto', 'data-light-theme': theme.light, 'data-dark-theme': theme.dark }
  return theme.startsWith('dark')
    ? { 'data-color-mode': 'dark', 'data-dark-theme': theme as DarkTheme }
    : { 'data-color-mode': 'light', 'data-light-theme': theme as LightTheme }
}

/** The themes that `theme` may show. */
export function themesIn(theme: Theme | undefined): ThemeName[] {
  if (theme === undefined || theme === 'auto') return []
  return (typeof theme === 'object' ? [theme.light, theme.dark] : [theme]).filter((name) => name !== undefined)
}

/** The attributes that show `theme` on an element inside one that shows `outer`. */
export function themeAttributes(theme: Theme, outer?: Theme): ThemeAttributes {
  const attributes = namedAttributes(theme)
  // Naming a theme declares its tokens anew, over an app's own. So the base themes are named only to undo another.
  if (themesIn(outer).some(isExtraTheme))
    return { 'data-light-theme': 'light', 'data-dark-theme': 'dark', ...defined(attributes) }
  return themesIn(theme).some(isExtraTheme) ? defined(attributes) : { 'data-color-mode': attributes['data-color-mode'] }
}

const defined = (attributes: ThemeAttributes): ThemeAttributes =>
  Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined))
