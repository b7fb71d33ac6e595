import { raw } from 'hono/html'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useLocale, useMessages, useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'
import { formatter } from '../../i18n/intl.js'
import { format } from '../../text/format.js'

export interface CounterProps extends Attributes, OwnSettings {
  /** The number. */
  count: number | bigint
  /** Above this it shows the limit and a plus sign. */
  limit?: number
  /** Shortens a large number, as in 12K. @default false */
  compact?: boolean
  /** Renders nothing for 0. @default false */
  hideIfZero?: boolean
  /** What is counted. Screen readers say it after the number. */
  label?: string
  /** `'primary'` stands out more. @default 'default' */
  variant?: 'default' | 'primary'
  /** Extra classes. */
  classNames?: ClassNames<'root'>
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Counter: CounterProps
  }
}

/**
 * A number in a pill, written the way the locale writes it.
 *
 * @example
 * <Counter count={1204} limit={99} label="unread" />
 */
export function Counter(props: CounterProps): JSX.Element {
  const scoped = withOwnSettings(Counter, props)
  if (scoped) return scoped
  const { count, limit, compact, hideIfZero, label, variant, classNames, ...rest } = useProps('Counter', props)
  if (Number.isNaN(Number(count))) throw new WinnowError('Counter', `\`count\` is ${count}. Give a number.`)
  if (hideIfZero && Number(count) === 0) return raw('')

  const locale = useLocale()
  const exact = formatter(Intl.NumberFormat, locale).format(count)
  const digits = formatter(Intl.NumberFormat, locale, { notation: compact ? 'compact' : 'standard' })
  const shown =
    typeof limit === 'number' && count > limit
      ? format(useMessages('display').overLimit, { count: digits.format(limit) })
      : digits.format(count)
  return (
    <span
      title={shown === exact ? undefined : exact}
      {...forward('Counter', rest)}
      class={classes('wn-counter', classNames?.root, rest.class)}
      data-variant={variant}
    >
      {shown}
      {label && <span class="wn-sr-only"> {label}</span>}
    </span>
  )
}
