import { type Child, cloneElement, Fragment, isValidElement } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { useProps } from '../../config/settings.js'
import { type ClassNames, classes } from '../../html/attributes.js'
import { type ControlProps, useControl } from '../field/control.js'
import { textOf } from '../field/notes.js'

export interface SelectOption {
  /** What the form sends. */
  value: string | number
  /** What people read. @default the value */
  label?: string
  /** The heading that it is listed under. */
  group?: string
  /** Cannot be chosen. */
  disabled?: boolean
}

export interface SelectProps extends ControlProps {
  /** What can be chosen. A string is both value and label. */
  options?: readonly (string | SelectOption)[]
  /** The chosen value, or values. */
  value?: string | number | readonly (string | number)[]
  /** The label of a first option with an empty value. */
  placeholder?: string
  /** Several options can be chosen. */
  multiple?: boolean
  /** What the browser may fill in, such as `country`. */
  autocomplete?: string
  /** 28, 32 or 40 px high. @default 'medium' */
  size?: 'small' | 'medium' | 'large'
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root'>
  /** `<option>` and `<optgroup>` elements, after `options`. */
  children?: Child
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Select: SelectProps
  }
}

/** Marks the chosen ones among `<option>` children, so that `value` works for them too. */
function markChosen(node: unknown, chosen: Set<string>): Child {
  if (Array.isArray(node)) return node.map((child) => markChosen(child, chosen))
  if (!isValidElement(node)) return node as Child
  const { value = textOf(node), children } = node.props
  if (node.tag === 'option') return cloneElement(node, { selected: chosen.has(String(value)) })
  return node.tag === 'optgroup' || node.tag === Fragment
    ? cloneElement(node, {}, markChosen(children, chosen) as string)
    : node
}

function renderOptions(options: readonly (string | SelectOption)[]): Child {
  const groups = new Map<string | undefined, Child[]>()
  for (const option of options) {
    const {
      value,
      label = value,
      group,
      disabled,
    } = typeof option === 'string' ? ({ value: option } as SelectOption) : option
    if (!groups.has(group)) groups.set(group, [])
    groups.get(group)?.push(
      <option value={value} disabled={disabled}>
        {label}
      </option>,
    )
  }
  return [...groups].map(([group, members]) => (group ? <optgroup label={group}>{members}</optgroup> : members))
}

/**
 * The browser's own list to choose from. For a long or remote list, use SelectPanel.
 *
 * @example
 * <Field label="Priority"><Select name="priority" options={['low', 'high']} value="low" /></Field>
 */
export function Select(props: SelectProps): JSX.Element {
  const { options = [], value, placeholder, size, classNames, children, ...rest } = useProps('Select', props)
  const all = [renderOptions(options), children]
  return (
    <select
      {...useControl('Select', rest)}
      class={classes('wn-input wn-select', rest.class, classNames?.root)}
      data-size={size}
    >
      {placeholder !== undefined && !rest.multiple && <option value="">{placeholder}</option>}
      {value === undefined ? all : markChosen(all, new Set([value ?? []].flat().map(String)))}
    </select>
  )
}
