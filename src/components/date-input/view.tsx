import type { JSX } from 'hono/jsx/jsx-runtime'
import { requireOneOf } from '../../config/one-of.js'
import { useProps } from '../../config/settings.js'
import { type ClassNames, classes, forward } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'
import { type ControlProps, useControl } from '../field/control.js'

export interface DateInputProps extends ControlProps {
  /** What is asked for. @default 'date' */
  type?: 'date' | 'datetime-local' | 'time' | 'month'
  /** ISO text such as `2026-03-01`, or a `Date`, which is read in UTC. */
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

const ISO_RANGES = { date: [0, 10], 'datetime-local': [0, 16], time: [11, 16], month: [0, 7] }
const UTC_INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/

/** A browser shows nothing for a value with more parts than the input's type has. */
function cutToType(value: string | Date | undefined, type: keyof typeof ISO_RANGES): string | undefined {
  if (value instanceof Date && Number.isNaN(value.getTime())) {
    throw new WinnowError('DateInput', 'it was given an invalid Date. Give a valid one, ISO text or undefined.')
  }
  const text = value instanceof Date ? value.toISOString() : value
  return text && UTC_INSTANT.test(text) ? text.slice(...ISO_RANGES[type]) : text
}

/**
 * The browser's own date or time field. It shows the person's format and submits ISO text.
 *
 * @example
 * <Field label="Due"><DateInput name="due" value="2026-03-01" /></Field>
 */
export function DateInput(props: DateInputProps): JSX.Element {
  const { type = 'date', value, min, max, size, classNames, ...rest } = useProps('DateInput', props)
  requireOneOf('DateInput', 'type', type, Object.keys(ISO_RANGES))
  return (
    <input
      {...useControl('DateInput', rest)}
      {...forward('DateInput', { value: cutToType(value, type), min: cutToType(min, type), max: cutToType(max, type) })}
      type={type}
      class={classes('wn-input', rest.class, classNames?.root)}
      data-size={size}
    />
  )
}
