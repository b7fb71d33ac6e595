import type { JSX } from 'hono/jsx/jsx-runtime'
import type { Attributes } from '../../html/attributes.js'
import type { CheckboxProps } from '../checkbox/view.js'
import type { DateInputProps } from '../date-input/view.js'
import type { FieldProps } from '../field/view.js'
import type { CheckboxGroupProps, RadioGroupProps } from '../radio-group/view.js'
import type { SelectProps } from '../select/view.js'
import type { SelectPanelProps } from '../select-panel/props.js'
import type { SwitchProps } from '../switch/view.js'
import type { TextInputProps } from '../text-input/view.js'
import type { TextareaProps } from '../textarea/view.js'
import type { FormProps } from './form.js'

/** The names below `Name`, four levels deep at most, so that a recursive schema ends. */
type Below<Name extends string, Value, Depth extends unknown[]> = Depth['length'] extends 4
  ? never
  : Value extends Date | Blob
    ? never
    : Value extends readonly (infer Item)[]
      ? `${Name}.${number}` | Below<`${Name}.${number}`, Item, [...Depth, 0]>
      : Value extends object
        ? `${Name}.${Names<Value, [...Depth, 0]>}`
        : never

type Names<Input, Depth extends unknown[]> = Input extends object
  ? { [Key in keyof Input & string]: Key | Below<Key, Input[Key], Depth> }[keyof Input & string]
  : never

/** The field names of a schema's input: `title`, `address.city`, `lines.0.amount`. */
export type FieldName<Input> = unknown extends Input ? string : Names<Input, []>

/** What a builder's control takes for the Field around it. */
export interface Labelled extends Pick<FieldProps, 'label' | 'hideLabel' | 'hint' | 'error'> {
  /** Attributes and classes for the Field. */
  field?: Attributes & Pick<FieldProps, 'classNames'>
}

type Bound<Name, Props> = (props: Props & { name: Name }) => JSX.Element

/** The kit's controls, each filled in and given its errors by its `name`. */
export interface FormBuilder<Name extends string = string> {
  /** The `<form>`, with an error summary at its top. */
  Form: (props: FormProps) => JSX.Element
  /** A Field with the errors of `name`, for any other control. */
  Field: Bound<Name, FieldProps>
  TextInput: Bound<Name, TextInputProps & Labelled>
  Textarea: Bound<Name, TextareaProps & Labelled>
  Select: Bound<Name, SelectProps & Labelled>
  /** Its `title` is the label, unless you give one. */
  SelectPanel: Bound<Name, Partial<SelectPanelProps> & Labelled>
  DateInput: Bound<Name, DateInputProps & Labelled>
  Checkbox: Bound<Name, CheckboxProps>
  Switch: Bound<Name, SwitchProps>
  RadioGroup: Bound<Name, RadioGroupProps>
  CheckboxGroup: Bound<Name, CheckboxGroupProps>
  Hidden: Bound<Name, Attributes & { value?: string | number }>
  /** A field's text. */
  value(name: Name): string | undefined
  /** Each of a field's values. */
  values(name: Name): string[]
  /** A field's error messages. */
  errors(name: Name): string[]
}
