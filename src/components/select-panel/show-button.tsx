import { type Child, cloneElement, isValidElement } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { classes } from '../../html/attributes.js'
import { format } from '../../text/format.js'
import { Button, type ButtonProps } from '../button/view.js'
import type { Panel } from './panel.js'
import { summarize } from './summary.js'

function Summary({ props, id, field, messages, locale, contents, idle }: Panel & { idle: string }): JSX.Element {
  const labels = contents.picked.map(({ label }) => `${label}`)
  // A Field's label already says what the panel is for.
  const lead = props.dynamicLabelPrefix ?? (field ? '' : idle)
  const prefix = !lead ? '' : /[:：]\s*$/.test(lead) ? `${lead.trimEnd()} ` : format(messages.prefix, { prefix: lead })
  const [list, fits] = summarize(labels, locale)
  const count = format(messages.count, { count: labels.length }, locale)
  return (
    <span id={`${id}-summary`} title={list || undefined} data-wn="summary" data-prefix={prefix} data-empty={idle}>
      {labels.length > 0 ? prefix + (fits ? list : count) : idle}
    </span>
  )
}

const isProps = (slot: unknown): slot is ButtonProps =>
  typeof slot === 'object' && slot !== null && Object.getPrototypeOf(slot) === Object.prototype

export function ShowButton(panel: Panel): JSX.Element {
  const { props, id, field, plan, messages } = panel
  const { showButton: slot, classNames } = props
  const element = isValidElement(slot) ? slot : undefined
  const own: ButtonProps = element?.props ?? (isProps(slot) ? slot : { children: slot })
  const isDynamic = plan.variant !== 'none' && (props.dynamicLabel ?? (!element && own.children === undefined))
  const idle = typeof own.children === 'string' ? own.children : field ? messages.none : props.title
  const children: Child = isDynamic ? <Summary {...panel} idle={idle} /> : own.children

  const wiring = {
    type: 'button',
    id: own.id ?? `${id}-button`,
    class: classes(own.class, classNames?.showButton) || undefined,
    command: 'show-modal',
    commandfor: panel.ids.dialog,
    disabled: props.disabled,
    'aria-haspopup': 'dialog',
    'aria-labelledby': field && isDynamic ? `${field.labelId} ${id}-summary` : own['aria-labelledby'],
    'aria-describedby': classes(field?.describedBy, own['aria-describedby'] as string) || undefined,
    'aria-invalid': field?.invalid ? 'true' : own['aria-invalid'],
    'data-wn': 'show',
  } as const
  if (element) return cloneElement(element as never, wiring, ...(isDynamic ? [children as never] : []))
  return (
    <Button trailingIcon="triangle-down" {...own} {...wiring}>
      {children ?? props.title}
    </Button>
  )
}
