import type { JSX } from 'hono/jsx/jsx-runtime'
import { useScope } from '../../config/current.js'
import { requireOneOf } from '../../config/one-of.js'
import { useProps } from '../../config/settings.js'
import { requireSafeUrl } from '../../html/url.js'
import { type AssetsOptions, assetUrl } from '../../http/assets.js'
import { themes as allThemes, isExtraTheme, type ThemeName, themeFile, themesIn } from '../../theme/themes.js'

export interface AssetsProps extends AssetsOptions {
  /** Also loads htmx 4. @default false */
  htmx?: boolean
  /** For a Content Security Policy that allows scripts and styles by nonce. */
  nonce?: string
  /** More themes to link. The `theme` in force is linked without being listed. */
  themes?: readonly ThemeName[]
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Assets: AssetsProps
  }
}

/**
 * Links the files that `assets()` serves. It belongs in `<head>`.
 *
 * @example
 * <head><Assets htmx /></head>
 */
export function Assets(props: AssetsProps = {}): JSX.Element {
  const { base = '', htmx = false, nonce, themes = [] } = useProps('Assets', props)
  requireSafeUrl('Assets', 'base', base)
  for (const name of themes) requireOneOf('Assets', 'theme', name, allThemes)
  const extraThemes = [...new Set([...themesIn(useScope().theme), ...themes])].filter(isExtraTheme)
  return (
    <>
      <link rel="stylesheet" href={assetUrl('winnow.css', base)} nonce={nonce} />
      {extraThemes.map((name) => (
        <link rel="stylesheet" href={assetUrl(themeFile(name), base)} nonce={nonce} />
      ))}
      <script type="module" src={assetUrl('winnow.js', base)} nonce={nonce} />
      {htmx && <script defer src={assetUrl('htmx.js', base)} nonce={nonce} />}
    </>
  )
}
