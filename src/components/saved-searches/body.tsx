import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { useMessages } from '../../config/settings.js'
import { Icon } from '../../icons/icon.js'
import { MAX_NAME_LENGTH, type SavedSearch } from '../../sources/saved-searches.js'
import { format } from '../../text/format.js'
import { Button } from '../button/view.js'
import { inputSelector, withQuery } from '../qualifier-panel/results-url.js'

/** What the route needs in order to render the list again. Each form carries it in hidden fields. */
export interface Place {
  id: string
  src: string
  /** The results page. */
  href: string
  /** The FilterInput's name and id. */
  param: string
  input: string
  query: string
  locale: string
}

export interface BodyProps {
  place: Place
  searches: readonly SavedSearch[]
  /** A name that was refused, with the id of the search that was to get it. */
  draft?: { search: string; name: string }
  /** The search that has the focus, or `''` for the field that names a new one. */
  focus?: string
}

/** The route's answer says where it goes, so any other answer, such as a login page, changes nothing. */
export const swappedByAnswer = { 'hx-swap': 'none', 'hx-confirm': '', 'hx-push-url': 'false', 'hx-boost': 'false' }

function Form({ place, search, children }: { place: Place; search?: string; children: Child }): JSX.Element {
  const fields = { ...place, search }
  return (
    <form
      class="wn-saved-form"
      method="post"
      action={place.src}
      hx-post={place.src}
      hx-include={inputSelector(place.param, place.input)}
      {...swappedByAnswer}
    >
      {Object.entries(fields).map(([name, value]) => value && <input type="hidden" name={`_${name}`} value={value} />)}
      {children}
    </form>
  )
}

const nameField = {
  class: 'wn-input',
  name: '_name',
  required: true,
  maxlength: MAX_NAME_LENGTH,
  autocomplete: 'off',
  'data-size': 'small',
}

function Row({ place, search, draft, focus }: BodyProps & { search: SavedSearch }): JSX.Element {
  const messages = useMessages('patterns')
  const { id, name, query } = search
  const refused = draft?.search === id ? draft.name : undefined
  return (
    <li>
      <a
        class="wn-saved-link"
        href={withQuery(place.href, place.param, query)}
        title={query}
        aria-current={query === place.query.trim() ? 'true' : undefined}
        autofocus={focus === id}
      >
        <bdi>{name}</bdi>
      </a>
      <details name={`${place.id}-edit`} open={refused !== undefined}>
        <summary
          class="wn-button wn-icon-button"
          data-variant="invisible"
          data-size="small"
          aria-label={format(messages.editSearch, { name })}
        >
          <Icon icon="pencil" />
        </summary>
        <Form place={place} search={id}>
          <input {...nameField} aria-label={messages.searchName} value={refused ?? name} />
          <Button type="submit" size="small" name="_do" value="rename">
            {messages.rename}
          </Button>
          <Button type="submit" size="small" variant="danger" name="_do" value="delete" formnovalidate>
            {messages.delete}
          </Button>
        </Form>
      </details>
    </li>
  )
}

/** The list and the form that adds to it. */
export function Body(props: BodyProps): JSX.Element {
  const { place, searches, draft, focus } = props
  const messages = useMessages('patterns')
  return (
    <>
      {searches.length > 0 ? (
        <ul class="wn-saved-list">
          {searches.map((search) => (
            <Row {...props} search={search} />
          ))}
        </ul>
      ) : (
        <p class="wn-saved-note">{messages.noSavedSearches}</p>
      )}
      <Form place={place}>
        <input
          {...nameField}
          aria-label={messages.saveAs}
          placeholder={messages.saveAs}
          value={draft?.search === '' ? draft.name : undefined}
          autofocus={focus === ''}
        />
        <Button type="submit" size="small" name="_do" value="create">
          {useMessages('common').save}
        </Button>
      </Form>
    </>
  )
}

export const Refusal = ({ text }: { text: string }): JSX.Element => (
  <span class="wn-saved-error" role="alert">
    {text}
  </span>
)
