import type { JSX } from 'hono/jsx/jsx-runtime'
import { useLocale, useMessages } from '../../config/settings.js'
import type { Filter } from '../../query/filter.js'
import type { Item } from '../../sources/types.js'
import { format } from '../../text/format.js'
import { Button } from '../button/view.js'
import { swappedByAnswer } from '../saved-searches/body.js'
import { Select } from '../select/view.js'
import { TextInput } from '../text-input/view.js'
import { MAX_CONDITIONS } from './conditions.js'
import { Row } from './row.js'
import type { BuilderState } from './state.js'

/** What the route needs in order to render the form again. */
export interface Place {
  id: string
  src: string
  /** The results page, and the name of its query parameter. */
  href: string
  param: string
  locale: string
}

interface BuilderFormProps {
  filter: Filter
  place: Place
  state: BuilderState
  /** Values to suggest, for each row. */
  suggested?: readonly Item[][]
  /** It is an answer to htmx, which morphs the form on the page into it. */
  isSwap?: boolean
}

export function BuilderForm({ filter, place, state, suggested, isSwap }: BuilderFormProps): JSX.Element {
  const { id, src } = place
  const { rows, text, edition, focus } = state
  const messages = useMessages('patterns')
  const query = filter.parse(text, { messages: useMessages('query'), locale: useLocale() })
  const problems = [...new Set(query.problems.map(({ message }) => message))]
  // Each edit cancels the request before it, so an answer is never older than what has been typed.
  const request = { ...swappedByAnswer, 'hx-get': src, 'hx-include': `#${id}-form`, 'hx-sync': `#${id}-form:replace` }
  const matches = [
    { value: 'all', label: messages.matchAll },
    { value: 'any', label: messages.matchAny },
  ]
  return (
    <form
      id={`${id}-form`}
      class="wn-builder"
      action={src}
      hx-boost="false"
      hx-swap-oob={isSwap ? 'outerMorph' : undefined}
    >
      {/* Enter presses the first submit button. */}
      <button type="submit" name="_do" value="apply" hidden />
      {Object.entries({ ...place, was: text, edition }).map(([name, value]) => (
        <input type="hidden" name={`_${name}`} value={value} />
      ))}
      <div id={`${id}-fields`} class="wn-builder" {...request} hx-trigger="input">
        <div class="wn-builder-line">
          <label for={`${id}-match-${edition}`}>{messages.match}</label>
          <Select id={`${id}-match-${edition}`} name="_match" options={matches} value={state.match} />
        </div>
        {rows.map((row, at) => (
          <Row
            {...{ filter, row, at, request }}
            id={`${id}-${edition}-${at}`}
            suggested={suggested?.[at]}
            autofocus={focus === at}
          />
        ))}
        <div id={`${id}-more`}>
          <Button
            {...request}
            type="submit"
            name="_do"
            value="add"
            icon="plus"
            size="small"
            disabled={rows.length >= MAX_CONDITIONS}
            autofocus={focus === rows.length}
          >
            {messages.addCondition}
          </Button>
        </div>
        <label class="wn-builder-text" for={`${id}-text`}>
          {messages.queryText}
          <TextInput
            id={`${id}-text`}
            name="_text"
            value={text}
            aria-describedby={`${id}-meaning`}
            aria-invalid={problems.length > 0 || undefined}
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
          />
        </label>
      </div>
      <div id={`${id}-meaning`} class={problems.length > 0 ? 'wn-saved-error' : 'wn-builder-meaning'} role="status">
        {problems.length > 0 ? problems.join(' ') : format(messages.meaning, { description: query.describe() })}
      </div>
      <div class="wn-builder-line" data-end>
        <Button type="submit" name="_do" value="update" class="wn-builder-update">
          {messages.update}
        </Button>
        <Button type="submit" name="_do" value="apply" variant="primary">
          {messages.apply}
        </Button>
      </div>
    </form>
  )
}
