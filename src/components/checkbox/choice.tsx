import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { type ClassNames, classes, forward } from '../../html/attributes.js'
import { type ControlProps, useControl } from '../field/control.js'
import { useIdMaker } from '../field/ids.js'
import { errorsOf, FieldNotes, joinIds, type Notes, noteIds, textOf } from '../field/notes.js'

export interface ChoiceProps extends ControlProps, Notes {
  /** The text beside it. Without one, put it in a Field or give it an `aria-label`. */
  label?: Child
  /** What the form sends while it is on. @default 'on' */
  value?: string | number
  /** Whether it is on. */
  checked?: boolean
  /** Extra classes for its parts. `class` and other attributes go to the input. */
  classNames?: ClassNames<'root' | 'input' | 'label' | 'hint' | 'error'>
  /** The label, if there is no `label`. */
  children?: Child
}

const KINDS = {
  Checkbox: { type: 'checkbox', class: 'wn-check' },
  Radio: { type: 'radio', class: 'wn-check' },
  Switch: { type: 'checkbox', class: 'wn-switch', role: 'switch' },
}

/** A checkbox, radio button or switch, with its label beside it. */
export function Choice({ kind, ...props }: ChoiceProps & { kind: keyof typeof KINDS }): JSX.Element {
  const { children, label = children, hint, error, classNames, ...rest } = props
  const wired = useControl(kind, rest)
  const id = String(wired.id ?? useIdMaker()(`field-${rest.name ?? textOf(label)}-${rest.value ?? 'on'}`))
  const notes = forward(kind, {
    'aria-describedby': joinIds(noteIds(id, props), wired['aria-describedby']),
    'aria-invalid': errorsOf(props).length > 0 || undefined,
  })
  const described = Boolean(noteIds(id, props))
  const input = (
    <input
      {...wired}
      {...notes}
      {...KINDS[kind]}
      id={described ? id : (wired.id as string | undefined)}
      class={classes(KINDS[kind].class, rest.class, classNames?.input, !label && !described && classNames?.root)}
    />
  )
  if (!label && !described) return input
  return (
    <div class={classes('wn-choice', classNames?.root)}>
      {/* biome-ignore lint/a11y/noLabelWithoutControl: the input is inside it */}
      <label class={classes('wn-choice-label', classNames?.label)}>
        {input}
        <span>{label}</span>
      </label>
      <FieldNotes {...{ id, name: rest.name, label, focusId: id, hint, error, classNames }} />
    </div>
  )
}
