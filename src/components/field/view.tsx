import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'
import { type FieldClaim, FieldContext, type FieldWiring, useField } from './context.js'
import { useIdMaker } from './ids.js'
import { errorsOf, FieldNotes, type Notes, noteIds, RequiredMark, textOf } from './notes.js'
import { renderFirst } from './rendered.js'

/** The attributes that tie a control of your own to its Field. */
export interface ControlAttributes {
  id: string
  required: boolean
  'aria-invalid': 'true' | undefined
  'aria-describedby': string | undefined
}

export interface FieldProps extends Attributes, Notes {
  /** The control's name, for people. */
  label: Child
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean
  /** Marks the label, and makes the control required. */
  required?: boolean
  /** The control's id, if it has none of its own. @default 'field-' and the control's name */
  for?: string
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root' | 'label' | 'control' | 'hint' | 'error'>
  /** One of the kit's controls, or a function that spreads its argument onto a control of your own. */
  children?: Child | ((attributes: ControlAttributes) => Child)
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Field: FieldProps
  }
}

function OwnControl({ render }: { render: (attributes: ControlAttributes) => Child }): JSX.Element {
  const { id, required, invalid, describedBy } = useField() as FieldWiring
  return <>{render({ id, required, 'aria-invalid': invalid ? 'true' : undefined, 'aria-describedby': describedBy })}</>
}

/**
 * Gives a control its label, hint and error, on screen and for screen readers.
 *
 * @example
 * <Field label="Email" hint="For receipts only"><TextInput name="email" type="email" /></Field>
 */
export function Field(props: FieldProps): JSX.Element {
  const {
    label,
    hideLabel,
    required,
    hint,
    error,
    for: given,
    classNames,
    children,
    ...rest
  } = useProps('Field', props)
  if (!label) throw new WinnowError('Field', '`label` is empty. Give one, with `hideLabel` if it should not show.')
  const makeId = useIdMaker()
  let claim: FieldClaim | undefined
  let settledId: string | undefined
  const controlId = (): string => {
    settledId ??= claim?.id ?? given ?? makeId(`field-${claim?.name ?? textOf(label)}`)
    return settledId
  }
  const wire = (asked: FieldClaim): FieldWiring | undefined => {
    if (claim) return undefined
    claim = asked
    const id = controlId()
    const invalid = errorsOf({ error }).length > 0
    return { id, labelId: `${id}-label`, describedBy: noteIds(id, { hint, error }), invalid, required: !!required }
  }
  const control = (
    <FieldContext.Provider value={wire}>
      {typeof children === 'function' ? <OwnControl render={children} /> : children}
    </FieldContext.Provider>
  )
  return renderFirst(control, (html) => {
    const id = controlId()
    const focusId = id + (claim?.focusSuffix ?? '')
    const Label = claim?.group ? 'span' : 'label'
    return (
      <div {...forward('Field', rest)} class={classes('wn-field', rest.class, classNames?.root)}>
        <Label
          id={`${id}-label`}
          for={claim?.group ? undefined : focusId}
          class={classes('wn-field-label', hideLabel && 'wn-sr-only', classNames?.label)}
        >
          {label}
          {required && <RequiredMark />}
        </Label>
        <div class={classes('wn-field-control', classNames?.control)}>{html}</div>
        <FieldNotes {...{ id, name: claim?.name, label, focusId, hint, error, classNames }} />
      </div>
    )
  })
}
