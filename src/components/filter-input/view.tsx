import { raw } from 'hono/html'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { requireOneOf } from '../../config/one-of.js'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useLocale, useMessages, useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'
import type { Messages } from '../../i18n/messages.js'
import { Icon } from '../../icons/icon.js'
import type { Filter } from '../../query/filter.js'
import type { Query } from '../../query/query.js'
import { Button } from '../button/view.js'
import { useField } from '../field/context.js'
import { groupedHtml } from '../item-list/rows.js'
import { describeSetup } from './describe-setup.js'
import { PageRows } from './page-rows.js'
import { MOST_PROBLEMS } from './setup.js'

export interface FilterInputProps extends Attributes, OwnSettings {
  /** What can be searched, from `defineFilter`. */
  filter: Filter
  /** The form field that holds the query. @default 'q' */
  name?: string
  /** The accessible name. Leave it out inside a `Field`, which shows its own. */
  label?: string
  /** The query, as text or parsed. */
  value?: string | Query | null
  /** The route that `suggestions(filter)` answers. Without it, sources and long lists of choices are not suggested. */
  src?: string
  /** The selector of the results, which htmx then updates during typing. List more with commas, each by its id. */
  autoUpdate?: string
  /** Shows a search button beside the input. A string is its text. */
  searchButton?: boolean | string
  /** `false` keeps no recent searches. A string names their store, such as one for each user. @default true */
  recent?: boolean | string
  /** 28, 32 or 40 px high. @default 'medium' */
  size?: 'small' | 'medium' | 'large'
  /** Shown while the input is empty. */
  placeholder?: string
  /** The id of a form that the input is not inside. */
  form?: string
  /** Turns the input off. It is then not submitted. */
  disabled?: boolean
  /** Stops the form from being submitted while the input is empty. */
  required?: boolean
  /** More attributes for the `<input>`. Apart from `autofocus` and `aria-`, the others go on `<filter-input>`. */
  inputAttributes?: Attributes
  /** Extra classes for the parts. */
  classNames?: ClassNames<'root' | 'box' | 'input' | 'clear' | 'button' | 'list' | 'problems'>
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    FilterInput: FilterInputProps
  }
}

function check({ filter, size, autoUpdate }: FilterInputProps, named: boolean): void {
  const refuse = (message: string): never => {
    throw new WinnowError('FilterInput', message)
  }
  if (typeof filter?.parse !== 'function') refuse('`filter` is missing. Pass the result of defineFilter().')
  if (!named) refuse('`label` is missing. Say what it searches, for screen readers, or put it in a Field.')
  requireOneOf('FilterInput', 'size', size, ['small', 'medium', 'large'])
  if (autoUpdate && typeof autoUpdate !== 'string') {
    refuse('`autoUpdate` is the selector of the results, such as "#results".')
  }
}

/** Patterns for the rows that only the browser has the text of. */
const recentHtml = (messages: Messages['filterInput']): string =>
  groupedHtml([
    { value: '', label: '', icon: 'history', group: messages.recent, attributes: { 'data-recent': 'use' } },
    {
      value: '',
      label: messages.clearRecent,
      icon: 'trash',
      group: messages.recent,
      attributes: { 'data-recent': 'clear' },
    },
    {
      value: '',
      label: messages.stopRecent,
      icon: 'eye-closed',
      group: messages.recent,
      attributes: { 'data-recent': 'stop' },
    },
    { value: '', label: messages.resumeRecent, icon: 'history', attributes: { 'data-recent': 'resume' } },
  ])

/**
 * A search box for a query such as `state:open label:bug`, with highlighting, suggestions and problems.
 *
 * @example
 * <FilterInput name="q" label="Search issues" value={q} filter={filter} src="/suggest" autoUpdate="#results" />
 */
export function FilterInput(given: FilterInputProps): JSX.Element {
  const scoped = withOwnSettings(FilterInput, given)
  if (scoped) return scoped
  const props = useProps('FilterInput', given)
  const { filter, name = 'q', label, value, src, autoUpdate, searchButton, recent = true, size, ...more } = props
  const { placeholder, form, disabled, required, autofocus, inputAttributes, classNames, ...rest } = more
  const field = useField({ id: rest.id, name, focusSuffix: '-input' })
  const messages = useMessages('filterInput')
  const wording = { messages: useMessages('query'), locale: useLocale() }

  const entries = Object.entries(rest)
  const own: Attributes = {
    ...Object.fromEntries(entries.filter(([key]) => key.startsWith('aria-'))),
    ...inputAttributes,
  }
  check(props, Boolean(field || label?.trim() || own['aria-label'] || own['aria-labelledby']))

  const text = typeof value === 'object' && value ? value.text : String(value ?? '')
  // An input drops line ends, which would join the words around them.
  const query = filter.parse(text.replace(/[\r\n]/g, ' '), wording)
  const id = field?.id ?? rest.id
  const problemsId = query.problems.length > 0 ? `${id ?? `wn-${encodeURIComponent(name)}`}-problems` : undefined
  const setup = { ...describeSetup(query, wording, messages.suggestionCount), invalid: field?.invalid || undefined }

  const hostAttributes = forward('FilterInput', {
    'hx-sync': autoUpdate ? 'this:replace' : undefined,
    ...Object.fromEntries(entries.filter(([key]) => !key.startsWith('aria-'))),
    id,
    class: classes('wn-filter-input', rest.class, classNames?.root),
    src,
    'data-size': size,
    'data-auto-update': autoUpdate || undefined,
    'data-recent-store': recent === true ? '' : recent || undefined,
    'data-setup': JSON.stringify(setup),
  })
  const controlAttributes = forward('FilterInput', {
    id: id && `${id}-input`,
    'aria-label': field ? undefined : label,
    autocomplete: 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: false,
    inputmode: 'search',
    enterkeyhint: 'search',
    ...own,
    class: classes('wn-filter-text', own.class, classNames?.input),
    'aria-describedby': classes(field?.describedBy, own['aria-describedby'] as string, problemsId) || undefined,
    'aria-invalid': problemsId || field?.invalid ? true : undefined,
    ...{ name, value: query.text, placeholder, form, disabled, autofocus, required: required || field?.required },
  })

  return (
    <filter-input {...hostAttributes}>
      <div class={classes('wn-filter-box', classNames?.box)}>
        <Icon icon="search" />
        <div class="wn-filter-mirror" aria-hidden="true" translate="no" />
        <input type="search" {...controlAttributes} />
        <button type="button" class={classes('wn-filter-clear', classNames?.clear)} aria-label={messages.clear} hidden>
          <Icon icon="x-circle-fill" />
        </button>
        <div
          class={classes('wn-filter-list', classNames?.list)}
          role="listbox"
          aria-label={messages.suggestions}
          tabindex={-1}
          hidden
        />
      </div>
      {searchButton ? (
        <Button type="submit" size={size} form={form} disabled={disabled} class={classNames?.button}>
          {searchButton === true ? messages.search : searchButton}
        </Button>
      ) : (
        // Without a submit button, Enter does nothing in a form that has a second text field.
        autoUpdate && <button type="submit" class="wn-filter-submit" form={form} hidden />
      )}
      <div class={classes('wn-filter-problems', classNames?.problems)} id={problemsId} aria-live="polite">
        {[...new Set(query.problems.map(({ message }) => message))].slice(0, MOST_PROBLEMS).map((message) => (
          <div>{message}</div>
        ))}
      </div>
      {autoUpdate && (
        <div class="wn-filter-failure" role="alert">
          {messages.failed}
        </div>
      )}
      <div class="wn-filter-status wn-sr-only" role="status" />
      {recent && <template class="wn-filter-recent">{raw(recentHtml(messages))}</template>}
      {!src && <PageRows filter={filter} {...wording} />}
    </filter-input>
  )
}
