import { raw } from 'hono/html'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { requireOneOf } from '../../config/one-of.js'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useLocale, useMessages, useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'
import { isSafeUrl } from '../../html/url.js'
import { formatter } from '../../i18n/intl.js'
import { format } from '../../text/format.js'
import { initialsOf } from './initials.js'

export interface AvatarProps extends Attributes {
  /** Whose picture it is. Screen readers say it, and the initials come from it. */
  name: string
  /** The picture. Initials show if it is missing, fails to load, or is a URL that would run code. */
  src?: string | null
  /** The width in pixels. @default 20 */
  size?: 16 | 20 | 24 | 32 | 40 | 48 | 64 | 96
  /** A square with round corners, for teams and bots. @default false */
  square?: boolean
  /** Hides it from screen readers, where the name stands beside it. @default false */
  decorative?: boolean
  /** Extra classes. */
  classNames?: ClassNames<'root' | 'image'>
}

export interface AvatarStackProps extends Attributes, OwnSettings {
  /** Who is in the stack. */
  people: readonly Pick<AvatarProps, 'name' | 'src'>[]
  /** How many to show. A number stands for the rest. @default 4 */
  max?: number
  /** How many there are in all, if `people` holds only some. */
  total?: number
  /** The width of each avatar in pixels. @default 20 */
  size?: AvatarProps['size']
  /** Extra classes. */
  classNames?: ClassNames<'root' | 'avatar' | 'more'>
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Avatar: AvatarProps
    AvatarStack: AvatarStackProps
  }
}

const SIZES = ['16', '20', '24', '32', '40', '48', '64', '96']

/**
 * A person's picture, or their initials.
 *
 * @example
 * <Avatar name="Ada Lovelace" src="/avatars/ada.png" size={32} />
 */
export function Avatar(props: AvatarProps): JSX.Element {
  const { name, src, size = 20, square, decorative, classNames, ...rest } = useProps('Avatar', props)
  if (typeof name !== 'string') throw new WinnowError('Avatar', '`name` is missing. Say whose picture it is.')
  requireOneOf('Avatar', 'size', size, SIZES)
  const initials = initialsOf(name, useLocale())
  const spoken = decorative || !name.trim() ? { 'aria-hidden': 'true' } : { role: 'img', 'aria-label': name }
  return (
    <span
      {...spoken}
      {...forward('Avatar', rest)}
      class={classes('wn-avatar', classNames?.root, rest.class)}
      data-size={size}
      data-square={square ? '' : undefined}
    >
      {initials}
      {src && isSafeUrl(src) && (
        <img
          class={classes('wn-avatar-image', classNames?.image)}
          src={src}
          alt={initials}
          aria-hidden="true"
          loading="lazy"
        />
      )}
    </span>
  )
}

/**
 * Overlapping avatars. Screen readers hear one list of names.
 *
 * @example
 * <AvatarStack people={[{ name: 'Ada Lovelace' }, { name: 'Grace Hopper' }]} />
 */
export function AvatarStack(props: AvatarStackProps): JSX.Element {
  const scoped = withOwnSettings(AvatarStack, props)
  if (scoped) return scoped
  const { people, max = 4, total = people.length, size, classNames, ...rest } = useProps('AvatarStack', props)
  if (people.length === 0) return raw('')
  const locale = useLocale()
  const messages = useMessages('display')
  const shown = people.slice(0, Math.max(1, max))
  const count = total - shown.length
  const names = [...shown.map(({ name }) => name), ...(count > 0 ? [format(messages.others, { count }, locale)] : [])]
  const label = formatter(Intl.ListFormat, locale).format(names)
  return (
    <span
      role="img"
      aria-label={label}
      title={label}
      {...forward('AvatarStack', rest)}
      class={classes('wn-avatar-stack', classNames?.root, rest.class)}
    >
      {shown.map(({ name, src }) => (
        <Avatar name={name} src={src} size={size} class={classNames?.avatar} decorative />
      ))}
      {count > 0 && (
        <span class={classes('wn-avatar-more', classNames?.more)}>
          {format(messages.moreAvatars, { count }, locale)}
        </span>
      )}
    </span>
  )
}
