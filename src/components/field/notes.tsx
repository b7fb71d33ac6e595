import { type Child, createContext, isValidElement, useContext } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { useMessages } from '../../config/settings.js'
import { type ClassNames, classes } from '../../html/attributes.js'
import { Icon } from '../../icons/icon.js'

/** The texts that go with a control. */
export interface Notes {
  /** Help that is shown under the control and spoken with it. */
  hint?: Child
  /** What is wrong with the value. It marks the control as invalid. */
  error?: string | readonly string[]
}

/** An invalid field, as it reports itself to the error summary of its form. */
export interface FieldReport {
  name: string | undefined
  label: string
  errors: string[]
  focusId: string
}

export const ReportsContext = createContext<FieldReport[] | undefined>(undefined)

export const errorsOf = ({ error }: Notes): string[] => [error ?? []].flat().filter(Boolean)

export const joinIds = (...ids: unknown[]): string | undefined => ids.filter(Boolean).join(' ') || undefined

export const noteIds = (id: string, notes: Notes): string | undefined =>
  joinIds(errorsOf(notes).length && `${id}-error`, notes.hint && `${id}-hint`)

export function textOf(node: unknown): string {
  if (typeof node === 'string' || typeof node === 'number') return String(node)
  if (Array.isArray(node)) return node.map(textOf).join('')
  return isValidElement(node) ? textOf(node.props.children) : ''
}

interface FieldNotesProps extends Notes {
  id: string
  name: string | undefined
  label: Child
  focusId: string
  classNames?: ClassNames<'hint' | 'error'>
}

/** Shows a field's errors and hint, and reports the errors to the form. */
export function FieldNotes({ id, name, label, focusId, classNames, ...notes }: FieldNotesProps): JSX.Element | null {
  const errors = errorsOf(notes)
  const { errorPrefix } = useMessages('forms')
  if (errors.length) useContext(ReportsContext)?.push({ name, label: textOf(label), errors, focusId })
  if (!errors.length && !notes.hint) return null
  return (
    <div class="wn-field-notes">
      {errors.length > 0 && (
        <div id={`${id}-error`} class={classes('wn-field-error', classNames?.error)}>
          <Icon icon="alert-fill" size={12} />
          <span class="wn-sr-only">{errorPrefix} </span>
          <div>
            {errors.map((error) => (
              <div>{error}</div>
            ))}
          </div>
        </div>
      )}
      {notes.hint && (
        <div id={`${id}-hint`} class={classes('wn-field-hint', classNames?.hint)}>
          {notes.hint}
        </div>
      )}
    </div>
  )
}

/** The star after a label. The control itself tells a screen reader that it is required. */
export const RequiredMark = (): JSX.Element => <span class="wn-field-required" aria-hidden="true" />
