import type { JSX } from 'hono/jsx/jsx-runtime'
import type { Theme } from '../theme/themes.js'
import { applySettings } from './provide.js'
import type { Settings } from './settings.js'

/** The settings that a component takes as props. */
export interface OwnSettings {
  /** A language tag for this component and its children. */
  locale?: string
  /** A theme for this component and its children. */
  theme?: Theme
  /** A mode for this component and its children. */
  mode?: Settings['mode']
}

/**
 * Renders a component again inside the settings that its props give, if they give any. It comes before any hook.
 *
 * @example
 * const scoped = withOwnSettings(Pagination, props)
 * if (scoped) return scoped
 */
export function withOwnSettings<Props extends OwnSettings>(
  Component: (props: Props) => JSX.Element | null,
  props: Props,
): JSX.Element | undefined {
  if (!props.locale && !props.theme && !props.mode) return undefined
  const { locale, theme, mode, ...rest } = props
  return applySettings(Component.name, { locale, theme, mode }, <Component {...(rest as Props)} />, {
    class: 'wn-own-scope',
  })
}
