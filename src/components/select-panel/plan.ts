import { requireOneOf } from '../../config/one-of.js'
import { WinnowError } from '../../html/error.js'
import { MAX_LOCAL_ROWS, MAX_SEARCH_LENGTH, MAX_VALUES, PAGE_SIZE } from '../../sources/limits.js'
import { searchList } from '../../sources/list-source.js'
import type { Item, Source } from '../../sources/types.js'
import { itemsOf } from '../item-list/view.js'
import {
  ANCHOR_ALIGNMENTS,
  ANCHOR_SIDES,
  FETCH_STRATEGIES,
  SELECT_VARIANTS,
  type SelectPanelProps,
  SIZES,
} from './props.js'
import { searchIn, selectionIn } from './submitted.js'

/** What the props come to, once checked. */
export interface Plan {
  strategy: (typeof FETCH_STRATEGIES)[number]
  variant: (typeof SELECT_VARIANTS)[number]
  side: string | undefined
  /** The most values. A panel that picks nothing has 0. */
  max: number
  values: string[]
  /** Whether `values` came from the person, which overrules the items' `active`. */
  isDecided: boolean
  /** The filter's text, when a round trip searched this panel. */
  query: string | undefined
  items: readonly Item[]
}

/** The items to render. */
export interface Contents {
  picked: Item[]
  /** The list, without repeats. It may hold picked items too. */
  listed: Item[]
  /** Items that a round trip's search left out of a local list. The browser still needs their rows. */
  unmatched: Item[]
}

function fail(message: string): never {
  throw new WinnowError('SelectPanel', message)
}

const figure = (limit: number): string => limit.toLocaleString('en')

function checkSize(count: number | undefined): void {
  if (count === undefined || count <= MAX_LOCAL_ROWS) return
  fail(`a local list holds at most ${figure(MAX_LOCAL_ROWS)} rows. Use fetchStrategy="remote" with a \`src\` for more.`)
}

function valuesOf({ name, value, submitted }: SelectPanelProps): [values: string[], isDecided: boolean] {
  const posted = submitted && name ? selectionIn(submitted, name) : undefined
  const given = posted?.filter((each) => typeof each === 'string').slice(0, MAX_VALUES) ?? [value ?? []].flat()
  if (given.length > MAX_VALUES) {
    fail(`\`value\` holds at most ${figure(MAX_VALUES)} values. For more, store a query that selects them.`)
  }
  if (given.some((each) => typeof each === 'object')) fail('`value` takes strings. Pass each item’s `value`.')
  return [[...new Set(given.map(String))], posted !== undefined]
}

export function planOf(props: SelectPanelProps): Plan {
  const { title, name, src, source, submitted, anchorSide, selectVariant: variant = 'single', max = MAX_VALUES } = props
  if (!title) fail('`title` is missing. It labels the button and the dialog.')
  const hasRows = props.items !== undefined || props.children !== undefined
  const strategy = props.fetchStrategy ?? (src || (source && !hasRows) ? 'remote' : 'local')
  const side = anchorSide && !anchorSide.includes('-') ? `outside-${anchorSide}` : anchorSide
  requireOneOf('SelectPanel', 'fetchStrategy', strategy, FETCH_STRATEGIES)
  requireOneOf('SelectPanel', 'selectVariant', variant, SELECT_VARIANTS)
  requireOneOf('SelectPanel', 'size', props.size, SIZES)
  requireOneOf('SelectPanel', 'anchorSide', side, ANCHOR_SIDES)
  requireOneOf('SelectPanel', 'anchorAlign', props.anchorAlign, ANCHOR_ALIGNMENTS)
  requireOneOf('SelectPanel', 'saveOn', props.saveOn, ['change', 'close', 'button'])
  if (strategy !== 'local' && !src) {
    fail(
      `fetchStrategy "${strategy}" needs \`src\`. Give the URL of a fragment(source) route, or use fetchStrategy="local".`,
    )
  }
  if (!Number.isInteger(max) || max < 1 || max > MAX_VALUES)
    fail(`\`max\` is a whole number from 1 to ${figure(MAX_VALUES)}.`)
  if (props.roundTrip && !name) fail('`roundTrip` needs a `name`, by which the form says what to search.')

  const items = [...(props.items ?? []), ...itemsOf('SelectPanel', props.children)]
  checkSize(items.length)
  const [values, isDecided] = valuesOf(props)
  if (variant === 'single' && values.length > 1 && !isDecided) {
    fail(`\`value\` holds ${values.length} values. Give one, or use selectVariant="multiple".`)
  }
  const search = submitted && searchIn(submitted)
  return {
    strategy,
    variant,
    side,
    max: { none: 0, single: 1, multiple: max }[variant],
    values: variant === 'multiple' ? values : values.slice(0, variant === 'single' ? 1 : 0),
    isDecided,
    query: search && search.name === name ? search.query.slice(0, MAX_SEARCH_LENGTH) : undefined,
    items,
  }
}

function byValue(items: readonly Item[]): Map<string, Item> {
  const unique = new Map<string, Item>()
  for (const item of items) if (!unique.has(`${item.value}`)) unique.set(`${item.value}`, item)
  return unique
}

/** Sorts out what is picked and what is listed. `found` are the looked-up values, and `page` a source's matches. */
export function contentsOf(plan: Plan, found: readonly Item[] = [], page?: readonly Item[]): Contents {
  const listed = byValue(page ?? plan.items)
  const known = byValue([...plan.items, ...found])
  // A value that nothing knows is still the person's, so it gets a row, where they can untick it.
  const picked = new Map(
    plan.values
      .filter((value) => value || listed.has(value) || known.has(value))
      .map((value) => [value, listed.get(value) ?? known.get(value) ?? { value, label: value }]),
  )
  if (!plan.isDecided) {
    for (const [value, item] of listed) if (item.active && picked.size < plan.max) picked.set(value, item)
  }
  const all = [...listed.values()]
  if (!plan.query || (page && plan.strategy !== 'local'))
    return { picked: [...picked.values()], listed: all, unmatched: [] }
  const matches = new Set(searchList(all, plan.query))
  return { picked: [...picked.values()], listed: all, unmatched: all.filter((item) => !matches.has(item)) }
}

async function everyItem(source: Source): Promise<Item[]> {
  const items: Item[] = []
  let cursor: string | undefined
  do {
    const page = await source.search({ query: '', limit: MAX_LOCAL_ROWS + 1 - items.length, cursor })
    for (const item of page.items) items.push(item)
    checkSize(items.length)
    cursor = page.items.length > 0 ? page.next : undefined
  } while (cursor)
  return items
}

export async function loadContents(plan: Plan, source: Source): Promise<Contents> {
  const { strategy, values, items, query = '' } = plan
  async function list(): Promise<Item[] | undefined> {
    if (strategy === 'local') return items.length > 0 ? undefined : everyItem(source)
    const page = await source.search({ query, limit: PAGE_SIZE })
    if (strategy === 'eventually-local') checkSize(page.total)
    return page.items
  }
  const [found, page] = await Promise.all([values.length > 0 ? source.lookup(values) : [], list()])
  return contentsOf(plan, found, page)
}
