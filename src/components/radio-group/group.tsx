import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { type ClassNames, classes, forward } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'
import { Choice } from '../checkbox/choice.js'
import { useField } from '../field/context.js'
import type { ControlProps } from '../field/control.js'
import { useIdMaker } from '../field/ids.js'
import { errorsOf, FieldNotes, joinIds, type Notes, noteIds, RequiredMark } from '../field/notes.js'

export interface ChoiceOption {
  /** What the form sends. */
  value: string | number
  /** What people read. @default the value */
  label?: Child
  /** A line under the label. */
  description?: Child
  /** Cannot be chosen. */
  disabled?: boolean
}

export interface GroupProps extends ControlProps, Notes {
  /** The name of its field in the form. */
  name: string
  /** What can be chosen. A string is both value and label. */
  options: readonly (string | ChoiceOption)[]
  /** The question. Inside a Field, the Field's label is used. */
  label?: Child
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean
  /** Puts the options side by side. */
  inline?: boolean
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root' | 'label' | 'options' | 'option' | 'input' | 'hint' | 'error'>
}

type Props = GroupProps & { kind: 'Radio' | 'Checkbox'; value?: string | number | readonly (string | number)[] }

/** A `<fieldset>` of radio buttons or checkboxes that share a name. */
export function ChoiceGroup({ kind, ...props }: Props): JSX.Element {
  const { name, options: given, value, label, hideLabel, inline, hint, error, form, classNames, ...own } = props
  const { required: ownRequired, ...rest } = own
  const component = `${kind}Group`
  if (!name) throw new WinnowError(component, '`name` is empty. Give the name of its field in the form.')

  const options = given.map((option): ChoiceOption => (typeof option === 'string' ? { value: option } : option))
  const chosen = new Set([value ?? []].flat().map(String))
  const open = options.filter((option) => !option.disabled)
  const focused = open.find((option) => kind === 'Radio' && chosen.has(String(option.value))) ?? open[0]
  const focusSuffix = focused ? `-option-${options.indexOf(focused)}` : ''
  const field = useField({ id: rest.id, name, group: true, focusSuffix })
  const id = field?.id ?? rest.id ?? useIdMaker()(`field-${name}`)
  const required = ownRequired ?? field?.required
  const invalid = field?.invalid || errorsOf(props).length > 0 || undefined
  const attributes = forward(component, {
    'aria-labelledby': label ? undefined : field?.labelId,
    ...(kind === 'Radio' && { role: 'radiogroup', 'aria-invalid': invalid }),
    ...rest,
    id,
    'aria-describedby': joinIds(noteIds(id, props), field?.describedBy, rest['aria-describedby']),
  })
  return (
    <fieldset {...attributes} class={classes('wn-choices', rest.class, classNames?.root)}>
      {label && (
        <legend class={classes('wn-field-label', hideLabel && 'wn-sr-only', classNames?.label)}>
          {label}
          {required && <RequiredMark />}
        </legend>
      )}
      <div class={classes('wn-choices-options', classNames?.options)} data-inline={inline ? '' : undefined}>
        {options.map((option, index) => (
          <Choice
            {...{ kind, name, form, value: option.value, disabled: option.disabled, hint: option.description }}
            id={`${id}-option-${index}`}
            label={option.label ?? String(option.value)}
            checked={chosen.has(String(option.value))}
            // On checkboxes, `required` would demand every one.
            required={kind === 'Radio' && required}
            aria-invalid={kind === 'Checkbox' ? invalid : undefined}
            classNames={{ root: classNames?.option, input: classNames?.input }}
          />
        ))}
      </div>
      <FieldNotes {...{ id, name, label, focusId: id + focusSuffix, hint, error, classNames }} />
    </fieldset>
  )
}
