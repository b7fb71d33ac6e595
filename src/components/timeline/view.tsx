import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useLocale, useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'
import { formatter } from '../../i18n/intl.js'
import { Icon, type IconRef } from '../../icons/icon.js'
import type { Tone } from '../../theme/tones.js'

export interface TimelineProps extends Attributes, OwnSettings {
  /** Extra classes. */
  classNames?: ClassNames<'root'>
  /** The `TimelineItem`s. */
  children?: Child
}

export interface TimelineItemProps extends Attributes {
  /** The icon on the line. @default 'dot-fill' */
  icon?: IconRef
  /** The icon's colour. @default 'default' */
  variant?: Tone
  /** When it happened: a date, an ISO string or milliseconds since 1970. */
  time?: Date | string | number | null
  /** How the time is written, over a medium date in UTC. */
  timeFormat?: Intl.DateTimeFormatOptions
  /** Extra classes. */
  classNames?: ClassNames<'root' | 'badge' | 'body' | 'time'>
  /** What happened. */
  children?: Child
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Timeline: TimelineProps
    TimelineItem: TimelineItemProps
  }
}

/**
 * Events in order, along a line.
 *
 * @example
 * <Timeline><TimelineItem icon="tag" time="2026-03-02">Labelled as a bug</TimelineItem></Timeline>
 */
export function Timeline(props: TimelineProps): JSX.Element {
  const scoped = withOwnSettings(Timeline, props)
  if (scoped) return scoped
  const { classNames, children, ...rest } = useProps('Timeline', props)
  return (
    <ol {...forward('Timeline', rest)} class={classes('wn-timeline', classNames?.root, rest.class)}>
      {children}
    </ol>
  )
}

function timeElement(time: Date | string | number, given: Intl.DateTimeFormatOptions, className: string): JSX.Element {
  const date = new Date(time)
  if (Number.isNaN(date.getTime()))
    throw new WinnowError('TimelineItem', `\`time\` is "${time}", which is no date. Give a Date or an ISO string.`)
  const { timeZone = 'UTC', ...parts } = given
  const options: Intl.DateTimeFormatOptions = Object.keys(parts).length > 0 ? parts : { dateStyle: 'medium' }
  // A day without a time is the same day everywhere.
  const isDay = typeof time === 'string' && /^\d{4}-\d\d-\d\d$/.test(time)
  return (
    <time class={className} datetime={isDay ? time : date.toISOString()}>
      {formatter(Intl.DateTimeFormat, useLocale(), { ...options, timeZone: isDay ? 'UTC' : timeZone }).format(date)}
    </time>
  )
}

/**
 * One event of a `Timeline`.
 *
 * @example
 * <TimelineItem icon="issue-closed" variant="done" time={new Date()}>Closed</TimelineItem>
 */
export function TimelineItem(props: TimelineItemProps): JSX.Element {
  const {
    icon = 'dot-fill',
    variant = 'default',
    time,
    timeFormat = {},
    classNames,
    children,
    ...rest
  } = useProps('TimelineItem', props)
  return (
    <li {...forward('TimelineItem', rest)} class={classes('wn-timeline-item', classNames?.root, rest.class)}>
      <span class={classes('wn-timeline-badge', classNames?.badge)} data-wn-tone={variant}>
        <Icon icon={icon} />
      </span>
      <div class={classes('wn-timeline-body', classNames?.body)}>
        {children}{' '}
        {(time || time === 0) && timeElement(time, timeFormat, classes('wn-timeline-time', classNames?.time))}
      </div>
    </li>
  )
}
