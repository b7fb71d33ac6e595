import type { Filter } from '../../query/filter.js'
import { type Condition, type Conditions, MAX_CONDITIONS, readConditions, writeConditions } from './conditions.js'
import { operatorsOf, SUBQUERY, TEXT } from './operators.js'

/** What the form shows. It travels in the form's own fields, so the server keeps nothing. */
export interface BuilderState extends Conditions {
  text: string
  /** Goes up when rows change places. It is part of their ids, so that a morph does not reuse their controls. */
  edition: number
  /** The row that is to take the focus. Past the last row, the button that adds one does. */
  focus?: number
}

/** The fields to choose from. `kept` is listed even if it is deprecated. */
export function fieldsOf({ qualifiers, text }: Filter, kept?: string): string[] {
  const keys = [...qualifiers.values()]
    .filter(({ key, deprecated }) => !deprecated || key === kept)
    .map(({ key }) => key)
  return [...keys, ...(text.length > 0 || kept === TEXT ? [TEXT] : []), SUBQUERY]
}

function rowOf(filter: Filter, asked?: string, operator?: string, value = ''): Condition {
  const fields = fieldsOf(filter, asked)
  const field = fields.find((each) => each === asked) ?? fields[0] ?? SUBQUERY
  const operators = operatorsOf(filter, field)
  return { field, operator: operators.find((each) => each === operator) ?? operators[0] ?? 'is', value }
}

export function stateOfText(filter: Filter, given: string, edition = 0): BuilderState {
  // An input drops line ends, which would join the words around them.
  const text = given.replace(/[\r\n]/g, ' ')
  const { match, rows } = readConditions(filter, text)
  return { match, rows: rows.length > 0 ? rows : [rowOf(filter)], text, edition }
}

function stateOfRows(filter: Filter, form: URLSearchParams, was: string, edition: number): BuilderState {
  const rows: Condition[] = []
  for (let at = 0; at < MAX_CONDITIONS && form.has(`_field${at}`); at++) {
    const [field, shown, operator, value] = ['field', 'shown', 'operator', 'value'].map(
      (name) => form.get(`_${name}${at}`) ?? undefined,
    )
    // One field's choices mean nothing to another.
    const isLeftOver = field !== shown && ['choice', 'boolean'].includes(filter.qualifiers.get(shown ?? '')?.type ?? '')
    rows.push(rowOf(filter, field, operator, isLeftOver ? '' : value))
  }
  return { match: form.get('_match') === 'any' ? 'any' : 'all', rows, text: was, edition }
}

/** The state after the person's last edit. `_was` is the text as it was rendered: if `_text` differs, that was edited. */
export function nextState(filter: Filter, form: URLSearchParams, name: string): BuilderState {
  const was = form.get('_was')
  const text = form.get('_text') ?? form.get(name) ?? ''
  // The dialog has just opened, and holds the rows of some earlier edition.
  if (was === null) return stateOfText(filter, text, Date.now())
  const edition = Number.parseInt(form.get('_edition') ?? '', 10) || 0
  const state = text === was ? stateOfRows(filter, form, was, edition) : stateOfText(filter, text, edition + 1)

  const [action, at] = form.get('_do')?.split(':') ?? []
  if (action === 'add' && state.rows.length < MAX_CONDITIONS) {
    state.focus = state.rows.push(rowOf(filter)) - 1
  } else if (action === 'remove' && text === was) {
    state.rows = state.rows.filter((_, index) => `${index}` !== at)
    state.edition++
    state.focus = Math.min(Number(at), state.rows.length)
  }

  // The text stays as it was typed until the rows say something else.
  const written = writeConditions(filter, state)
  if (text === was && written !== writeConditions(filter, readConditions(filter, was))) state.text = written
  return state
}
