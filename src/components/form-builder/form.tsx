import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useMessages, useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { format } from '../../text/format.js'
import { ErrorSummary, type ErrorSummaryProps } from '../error-summary/view.js'
import { FormKeyContext } from '../field/ids.js'
import { type FieldReport, ReportsContext } from '../field/notes.js'
import { renderFirst } from '../field/rendered.js'
import { concerns, type Problem } from './state.js'

export interface FormProps extends Attributes, OwnSettings {
  /** Where it is sent. @default the page's own address */
  action?: string
  /** How it is sent. @default 'post' */
  method?: 'get' | 'post' | 'dialog'
  /** `multipart/form-data`, for a form with files. */
  enctype?: 'application/x-www-form-urlencoded' | 'multipart/form-data'
  /** Leaves all checking to the server. */
  novalidate?: boolean
  /** Whether the browser may fill it in. */
  autocomplete?: 'on' | 'off'
  /** Props for the error summary at its top, or `false` for none. */
  summary?: false | Omit<ErrorSummaryProps, 'errors'>
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root'>
  /** Its fields and buttons. */
  children?: Child
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Form: FormProps
  }
}

function keyOf(form: FormProps): string {
  const target = form.action ?? form['hx-post'] ?? form['hx-put'] ?? form['hx-patch'] ?? ''
  const path = String(target).replace(/^\/|[?#].*/gs, '')
  return form.id ?? (path && `form-${path}`)
}

/** A `<form>` that starts with a summary of its fields' errors, and of the problems that no field shows. */
export function Form({ problems, ...props }: FormProps & { problems: Problem[] }): JSX.Element {
  const scoped = withOwnSettings(Form, { problems, ...props })
  if (scoped) return scoped
  const { method = 'post', summary, classNames, children, ...rest } = useProps('Form', props)
  const { fieldError } = useMessages('forms')
  const describe = (label: string, message: string): string =>
    label ? format(fieldError, { label, message }) : message
  const reports: FieldReport[] = []
  const fields = (
    <FormKeyContext.Provider value={keyOf(rest)}>
      <ReportsContext.Provider value={reports}>{children}</ReportsContext.Provider>
    </FormKeyContext.Provider>
  )

  return renderFirst(fields, (html) => {
    // Async fields report late, so the page gives the order.
    const places = new Map(reports.map((report) => [report, html.indexOf(` id="${report.focusId}"`)]))
    reports.sort((a, b) => Number(places.get(a)) - Number(places.get(b)))
    const isShown = (problem: Problem): boolean =>
      reports.some(({ name, errors }) => errors.includes(problem.message) && (!name || concerns(problem, name)))
    const errors = [
      ...problems
        .filter((problem) => !isShown(problem))
        .map(({ name, message }) => ({ message: describe(name, message) })),
      ...reports.flatMap(({ label, errors, focusId }) =>
        errors.map((message) => ({ message: describe(label, message), for: focusId })),
      ),
    ]
    return (
      <form {...forward('Form', rest)} method={method} class={classes('wn-form', rest.class, classNames?.root)}>
        {summary !== false && <ErrorSummary {...summary} errors={errors} />}
        {html}
      </form>
    )
  })
}
