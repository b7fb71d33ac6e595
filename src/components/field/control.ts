import { type Attributes, forward } from '../../html/attributes.js'
import { useField } from './context.js'
import { joinIds } from './notes.js'

/** What every form control takes. */
export interface ControlProps extends Attributes {
  /** The name of its field in the form. */
  name?: string
  /** The form cannot be submitted without a value. */
  required?: boolean
  /** Cannot be changed, and is not submitted. */
  disabled?: boolean
  /** The id of its form, when it stands outside it. */
  form?: string
}

/** A control's checked attributes, wired to the Field around it if there is one. */
export function useControl(component: string, props: ControlProps): Record<string, string | true> {
  const field = useField({ id: props.id, name: props.name })
  if (!field) return forward(component, props)
  return forward(component, {
    ...props,
    id: field.id,
    required: props.required ?? field.required,
    'aria-invalid': field.invalid || props['aria-invalid'],
    'aria-describedby': joinIds(field.describedBy, props['aria-describedby']),
  })
}
