import type { JSX } from 'hono/jsx/jsx-runtime'
import { requireOneOf } from '../../config/one-of.js'
import { useProps } from '../../config/settings.js'
import { type ClassNames, classes, forward } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'
import { type ControlProps, useControl } from '../field/control.js'

export interface DateInputProps extends ControlProps {
  /** What is asked for. @default 'date' */
  type?: 'date' | 'datetime-local' | 'time' | 'month'
  /** ISO or SQL text such as `2026-03-01`, shown as it is written, or a `Date`, which is read in UTC. */
  value?: string | Date
  /** The earliest value. */
  min?: string | Date
  /** The latest value. */
  max?: string | Date
  /** The distance between allowed values: days for a date, seconds for a time. */
  step?: number | 'any'
  /** Cannot be changed, but is submitted. */
  readonly?: boolean
  /** What the browser may fill in, such as `bday`. */
  autocomplete?: string
  /** 28, 32 or 40 px high. @default 'medium' */
  size?: 'small' | 'medium' | 'large'
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root'>
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    DateInput: DateInputProps
  }
}

const TYPES = ['date', 'datetime-local', 'time', 'month'] as const
// As JSON and SQL write them: a day, a time or both, perhaps with a zone.
const MOMENT = /^(?:(\d{4}-\d\d-\d\d)[T ]?)?(?:(\d\d:\d\d)(:\d\d(?:\.\d{1,3})?)?\d*\s?(Z|[+-][\d:]+)?)?$/

/** A browser shows nothing for a value with other parts than the input's type has. */
function cutToType(
  value: string | Date | undefined,
  type: (typeof TYPES)[number],
  step: DateInputProps['step'],
): string | undefined {
  if (value instanceof Date && Number.isNaN(value.getTime())) {
    throw new WinnowError('DateInput', 'it was given an invalid Date. Give a valid one, ISO text or undefined.')
  }
  const text = value instanceof Date ? value.toISOString() : value
  const [, day, minute, seconds = '', zone] = MOMENT.exec(text ?? '') ?? []
  // The seconds of a stored instant would fail the browser's check of the default step, which is a minute.
  const time = minute && minute + (zone && Number(step ?? 60) % 60 === 0 ? '' : seconds)
  if (type === 'time') return time ?? text
  if (!day) return text
  return type === 'datetime-local' ? `${day}T${time ?? '00:00'}` : day.slice(0, type === 'month' ? 7 : 10)
}

/**
 * The browser's own date or time field. It shows the person's format and submits ISO text.
 *
 * @example
 * <Field label="Due"><DateInput name="due" value="2026-03-01" /></Field>
 */
export function DateInput(props: DateInputProps): JSX.Element {
  const { type = 'date', value, min, max, size, classNames, ...rest } = useProps('DateInput', props)
  requireOneOf('DateInput', 'type', type, TYPES)
  const cut = (given?: string | Date): string | undefined => cutToType(given, type, rest.step)
  return (
    <input
      {...useControl('DateInput', rest)}
      {...forward('DateInput', { value: cut(value), min: cut(min), max: cut(max) })}
      type={type}
      class={classes('wn-input', rest.class, classNames?.root)}
      data-size={size}
    />
  )
}
