import type { JSX } from 'hono/jsx/jsx-runtime'
import { useLocale, useMessages } from '../../config/settings.js'
import type { Filter } from '../../query/filter.js'
import { translateName } from '../../query/wording.js'
import type { Item } from '../../sources/types.js'
import { format } from '../../text/format.js'
import { IconButton } from '../button/view.js'
import { ownItems } from '../qualifier-panel/rows.js'
import { Select } from '../select/view.js'
import { TextInput } from '../text-input/view.js'
import type { Condition } from './conditions.js'
import { operatorsOf, TEXT, writingOf } from './operators.js'
import { fieldsOf } from './state.js'

// A longer list is suggested as the person types.
const MOST_OPTIONS = 50
const EXAMPLES: Record<string, string> = { number: '10, 10..100', date: '2026-03-04, @today-7d' }

interface RowProps {
  filter: Filter
  row: Condition
  at: number
  id: string
  suggested: readonly Item[] | undefined
  autofocus: boolean
  /** The attributes with which a button asks the route. */
  request: Record<string, string>
}

function Value({ filter, row, at, id, suggested }: RowProps): JSX.Element {
  const qualifier = filter.qualifiers.get(row.field)
  const { list, presence } = writingOf(row.operator)
  const { value } = row
  const control = { name: `_value${at}`, value, 'aria-label': useMessages('patterns').value }
  if (presence) return <input type="hidden" name={control.name} value={value} />
  const options = qualifier ? ownItems(qualifier, useMessages('query'), useLocale()) : []
  if (!list && (qualifier?.type === 'boolean' || (qualifier?.type === 'choice' && options.length <= MOST_OPTIONS))) {
    const isListed = !value || options.some((option) => option.value === value)
    return (
      <Select
        {...control}
        id={`${id}-choice-${row.field}`}
        placeholder=""
        options={isListed ? options : [value, ...options]}
      />
    )
  }
  return (
    <>
      <TextInput
        {...control}
        id={`${id}-value-${row.field}`}
        list={`${id}-values`}
        placeholder={EXAMPLES[qualifier?.type ?? '']}
        autocomplete="off"
        autocapitalize="off"
      />
      <datalist id={`${id}-values`}>
        {suggested?.map(({ value, label }) => (
          <option value={value}>{label}</option>
        ))}
      </datalist>
    </>
  )
}

/** One condition: field, operator and value. */
export function Row(props: RowProps): JSX.Element {
  const { filter, row, at, id, autofocus, request } = props
  const messages = useMessages('patterns')
  const locale = useLocale()
  const names = useMessages('query')
  const fields = fieldsOf(filter, row.field).map((value) => {
    const label = filter.qualifiers.get(value)?.label
    return { value, label: label ? translateName(label, names) : value === TEXT ? messages.anyText : messages.subquery }
  })
  const operators = operatorsOf(filter, row.field).map((value) => ({ value, label: messages[value] }))
  return (
    <fieldset id={id} class="wn-builder-row" aria-label={format(messages.condition, { number: at + 1 }, locale)}>
      <input type="hidden" name={`_shown${at}`} value={row.field} />
      <Select
        id={`${id}-field`}
        name={`_field${at}`}
        aria-label={messages.field}
        options={fields}
        value={row.field}
        autofocus={autofocus}
      />
      <Select
        id={`${id}-operator-${row.field}`}
        name={`_operator${at}`}
        aria-label={messages.operator}
        options={operators}
        value={row.operator}
      />
      <span class="wn-builder-value">
        <Value {...props} />
      </span>
      <IconButton
        {...request}
        id={`${id}-remove`}
        type="submit"
        name="_do"
        value={`remove:${at}`}
        icon="trash"
        variant="invisible"
        label={format(messages.removeCondition, { number: at + 1 }, locale)}
      />
    </fieldset>
  )
}
