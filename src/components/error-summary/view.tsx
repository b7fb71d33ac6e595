import type { JSX } from 'hono/jsx/jsx-runtime'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useLocale, useMessages, useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { format } from '../../text/format.js'

export interface ErrorSummaryProps extends Omit<Attributes, 'title'>, OwnSettings {
  /** The problems, each with the id of the control that it links to, if it has one. */
  errors: readonly { message: string; for?: string }[]
  /** Its heading. @default 'There are 2 problems' */
  title?: string
  /** The level of that heading. @default 2 */
  headingLevel?: 2 | 3 | 4 | 5 | 6
  /** Takes the focus when the page loads or htmx swaps it in. @default true */
  autofocus?: boolean
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root' | 'title' | 'list'>
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    ErrorSummary: ErrorSummaryProps
  }
}

/**
 * Lists what is wrong with a form, with links to the fields. Without errors it renders nothing.
 *
 * @example
 * <ErrorSummary errors={[{ message: 'Enter a title', for: 'title' }]} />
 */
export function ErrorSummary(props: ErrorSummaryProps): JSX.Element | null {
  const scoped = withOwnSettings(ErrorSummary, props)
  if (scoped) return scoped
  const { errors, title, headingLevel = 2, autofocus = true, classNames, ...rest } = useProps('ErrorSummary', props)
  const heading = title ?? format(useMessages('forms').errorSummary, { count: errors.length }, useLocale())
  if (errors.length === 0) return null
  const Heading = `h${headingLevel}` as const
  return (
    <div
      role="alert"
      tabindex={-1}
      {...forward('ErrorSummary', { autofocus, ...rest })}
      class={classes('wn-error-summary', rest.class, classNames?.root)}
    >
      <Heading class={classes('wn-error-summary-title', classNames?.title)}>{heading}</Heading>
      <ul class={classes('wn-error-summary-list', classNames?.list)}>
        {errors.map(({ message, for: id }) => (
          <li>{id ? <a href={`#${id}`}>{message}</a> : message}</li>
        ))}
      </ul>
    </div>
  )
}
