import { raw } from 'hono/html'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { useProps } from '../../config/settings.js'
import type { OcticonName } from '../../generated/octicons.js'
import { type IconProps, iconHtml } from '../../icons/icon.js'
import type { IconData, IconOptions } from '../../icons/types.js'

export interface OcticonProps extends Omit<IconOptions, 'strokeWidth' | 'absoluteStrokeWidth' | 'secondaryColor'> {
  /** Its name, or the default export of `winnow-ui/octicons/<name>`. */
  icon: OcticonName | IconData
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Octicon: OcticonProps
    Icon: IconProps
  }
}

const NO_PROPS: Partial<IconProps> = {}

function configured(component: 'Octicon' | 'Icon', props: IconProps): JSX.Element {
  // The default class is asked for apart, because it stands before the icon's classes and the prop after them.
  const defaultClass = useProps(component, NO_PROPS).class
  const merged = useProps(component, props)
  return raw(defaultClass ? iconHtml({ ...merged, class: props.class }, defaultClass) : iconHtml(merged))
}

/**
 * One of GitHub's Octicons, in the drawing that suits its size.
 *
 * @example
 * <Octicon icon="search" size={24} />
 */
export const Octicon = (props: OcticonProps): JSX.Element => configured('Octicon', props)

/**
 * An icon of any registered pack.
 *
 * @example
 * <Icon icon="lucide:house" strokeWidth={1.5} />
 */
export const Icon = (props: IconProps): JSX.Element => configured('Icon', props)
