import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { forward } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'
import type { ChoiceProps } from '../checkbox/choice.js'
import { Checkbox } from '../checkbox/view.js'
import { DateInput } from '../date-input/view.js'
import type { ControlProps } from '../field/control.js'
import { toId } from '../field/ids.js'
import { errorsOf, type Notes, textOf } from '../field/notes.js'
import { Field } from '../field/view.js'
import { CheckboxGroup, RadioGroup } from '../radio-group/view.js'
import { Select } from '../select/view.js'
import { SelectPanel } from '../select-panel/view.js'
import { Switch } from '../switch/view.js'
import { TextInput } from '../text-input/view.js'
import { Textarea } from '../textarea/view.js'
import { isOn } from './decode.js'
import { Form } from './form.js'
import { FieldStates, type FormState } from './state.js'
import { isSubmission, LIST_MARKER } from './submission.js'
import type { FieldName, FormBuilder, Labelled } from './types.js'

export interface FormBuilderOptions extends FormState {
  /** The form's id, and the start of its controls' ids. Give one where two forms in a page are sent to one path. */
  id?: string
}

type Named = ControlProps & Notes & { name: string }

/** Tells `validateForm` that a list with nothing chosen was in the form. */
const ListMarker = ({ name, disabled, form }: Named): JSX.Element => (
  <input type="hidden" name={LIST_MARKER} value={name} disabled={disabled} form={form} />
)

/**
 * Makes controls that are filled in with `values` and show `issues`. The schema gives the field names their type.
 *
 * @example
 * const f = formBuilder(schema, await validateForm(schema, await c.req.formData()))
 * return c.render(<f.Form><f.TextInput name="title" label="Title" /></f.Form>)
 */
export function formBuilder<Schema extends StandardSchemaV1>(
  schema: Schema,
  { id, ...state }: FormBuilderOptions = {},
): FormBuilder<FieldName<StandardSchemaV1.InferInput<Schema>>> {
  if (!schema?.['~standard']) {
    throw new WinnowError('formBuilder', "its first argument is not a Standard Schema. Give one, such as Zod's.")
  }
  const fields = new FieldStates(state)
  const submitted = isSubmission(state.values) ? state.values : undefined
  const idOf = (name: string): string | undefined => id && toId(`${id}-${name}`)
  const errors = (props: Notes & { name: string }): string[] => [...fields.errors(props.name), ...errorsOf(props)]
  const text = <Fallback,>(name: string, fallback: Fallback): string | Fallback => {
    const values = fields.values(name)
    return values ? (values[0] ?? '') : fallback
  }
  const bind = (props: Named) => ({ id: props.id ?? idOf(props.name), error: errors(props) })

  function inField<Props extends Named & Labelled>(
    props: Props,
    control: (props: Omit<Props, keyof Labelled>) => JSX.Element,
  ): JSX.Element {
    const { label, hideLabel, hint, error: _, field, ...own } = props
    return (
      <Field
        {...field}
        {...{ label, hideLabel, hint }}
        for={idOf(props.name)}
        error={errors(props)}
        required={props.required}
      >
        {control(own)}
      </Field>
    )
  }

  function tick(props: ChoiceProps & Named): ChoiceProps {
    const values = fields.values(props.name)
    if (props.value === undefined) return { ...props, ...bind(props), checked: values?.some(isOn) ?? props.checked }
    // Several boxes may share a name. A record holds `true` for a single box, whatever that box sends.
    const checked =
      values?.some((value) => value === String(props.value) || (!submitted && value === 'true')) ?? props.checked
    return { ...props, ...bind(props), id: props.id ?? idOf(`${props.name}-${props.value}`), checked }
  }

  const builder: FormBuilder = {
    Form: (props) => <Form id={id} {...props} problems={fields.problems} />,
    Field: ({ name, ...props }) => <Field for={idOf(name)} {...props} error={errors({ name, ...props })} />,
    TextInput: (props) =>
      // A password is never written into a page.
      inField(props, (own) => (
        <TextInput {...own} value={own.type === 'password' ? undefined : text(own.name, own.value)} />
      )),
    Textarea: (props) => inField(props, (own) => <Textarea {...own} value={text(own.name, own.value)} />),
    DateInput: (props) => inField(props, (own) => <DateInput {...own} value={text(own.name, own.value)} />),
    Select: (props) =>
      inField(props, (own) => (
        <>
          <Select {...own} value={fields.values(own.name) ?? own.value} />
          {own.multiple && <ListMarker {...own} />}
        </>
      )),
    SelectPanel: (props) =>
      inField(props, (own) => (
        <SelectPanel
          title={textOf(props.label)}
          submitted={submitted}
          {...own}
          value={submitted ? [] : (fields.values(own.name)?.filter(Boolean) ?? own.value)}
        />
      )),
    Checkbox: (props) => <Checkbox {...tick(props)} />,
    Switch: (props) => <Switch {...tick(props)} />,
    RadioGroup: (props) => {
      const values = fields.values(props.name)
      return <RadioGroup {...props} {...bind(props)} value={values ? values[0] : props.value} />
    },
    CheckboxGroup: (props) => (
      <>
        <CheckboxGroup {...props} {...bind(props)} value={fields.values(props.name) ?? props.value} />
        <ListMarker {...props} />
      </>
    ),
    Hidden: (props) => (
      <input {...forward('Hidden', { ...props, value: text(props.name, props.value) })} type="hidden" />
    ),
    value: (name) => fields.values(name)?.[0],
    values: (name) => fields.values(name) ?? [],
    errors: (name) => fields.errors(name),
  }
  return builder
}
