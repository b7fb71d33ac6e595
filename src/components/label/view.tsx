import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { Icon, type IconRef } from '../../icons/icon.js'
import type { Tone } from '../../theme/tones.js'
import { readColor } from './color.js'

export interface LabelProps extends Attributes {
  /** Hex digits, `rgb()`, `hsl()` or a colour's name. Anything else leaves the label with its `variant`. */
  color?: string | null
  /** A colour of the theme, for a label without `color`. @default 'default' */
  variant?: Tone
  /** 20 or 24 px high. @default 'medium' */
  size?: 'medium' | 'large'
  /** An icon before the text. */
  icon?: IconRef
  /** Makes the label a link. */
  href?: string
  /** Extra classes. */
  classNames?: ClassNames<'root' | 'text'>
  /** The text. */
  children?: Child
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Label: LabelProps
  }
}

/**
 * A tag or a state. On any `color` its text is black or white, whichever reads better.
 *
 * @example
 * <Label color="d73a4a">bug</Label>
 */
export function Label(props: LabelProps): JSX.Element {
  const { color, variant = 'default', size, icon, classNames, children, ...rest } = useProps('Label', props)
  const paint = color ? readColor(color) : undefined
  const Tag = typeof rest.href === 'string' ? 'a' : 'span'
  return (
    <Tag
      {...forward('Label', rest)}
      class={classes('wn-label', classNames?.root, rest.class)}
      data-size={size}
      data-wn-tone={variant}
      data-ink={paint?.ink}
    >
      {/* A strict Content Security Policy blocks `style`, but not an SVG's `fill`. */}
      {paint && (
        <svg class="wn-label-fill" aria-hidden="true" fill={paint.fill}>
          <rect width="100%" height="100%" />
        </svg>
      )}
      {icon && <Icon icon={icon} size={12} />}
      <span class={classes('wn-label-text', classNames?.text)}>{children}</span>
    </Tag>
  )
}
