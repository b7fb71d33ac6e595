import type { JSX } from 'hono/jsx/jsx-runtime'
import { requireOneOf } from '../../config/one-of.js'
import { withOwnSettings } from '../../config/own-settings.js'
import { useLocale, useMessages, useProps } from '../../config/settings.js'
import { WinnowError } from '../../html/error.js'
import { type Filter, grammarOf } from '../../query/filter.js'
import type { Query } from '../../query/query.js'
import { translateName } from '../../query/wording.js'
import { MAX_LOCAL_ROWS, PAGE_SIZE } from '../../sources/limits.js'
import type { Item } from '../../sources/types.js'
import { fold } from '../../text/fold.js'
import type { SelectPanelProps } from '../select-panel/props.js'
import { SelectPanel } from '../select-panel/view.js'
import { inputSelector, useResultsUrl, withQuery } from './results-url.js'
import { loadItems, ownItems } from './rows.js'

type FormProp = 'name' | 'value' | 'required' | 'form' | 'marker' | 'roundTrip' | 'submitted' | 'createSrc' | 'children'
type PanelProps = { [Key in keyof SelectPanelProps as Exclude<Key, FormProp | 'title'>]: SelectPanelProps[Key] }

export interface QualifierPanelProps extends PanelProps {
  /** The filter of the FilterInput. */
  filter: Filter
  /** The key of the qualifier that the panel edits. */
  qualifier: string
  /** The query, as the FilterInput has it. */
  value?: string | Query | null
  /** The FilterInput's `name`. @default 'q' */
  name?: string
  /** The FilterInput's `id`, where two on the page share a name. */
  for?: string
  /** The heading and the button's label. @default the qualifier's label */
  title?: string
  /** Whether a pick replaces the last one. @default 'multiple', but 'single' for a boolean, number or date */
  selectVariant?: 'single' | 'multiple'
  /** `'any'` writes `label:a,b`, and `'all'` writes `label:a label:b`. @default 'any' */
  match?: 'any' | 'all'
  /** Edits the negated terms, such as `-label:bug`, in place of the others. */
  negated?: boolean
  /** Submits the search form on closing after a change, unless the FilterInput has `autoUpdate`. @default true */
  submit?: boolean
  /** The results page, for the links that work without scripts. @default the request's URL, without paging */
  href?: string
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    QualifierPanel: QualifierPanelProps
  }
}

function fail(message: string): never {
  throw new WinnowError('QualifierPanel', message)
}

/**
 * A SelectPanel tied to one qualifier of a FilterInput: ticking edits the query, and typing updates the ticks.
 *
 * @example
 * <QualifierPanel filter={filter} qualifier="label" value={q} match="all" />
 */
export function QualifierPanel(given: QualifierPanelProps): JSX.Element {
  const scoped = withOwnSettings(QualifierPanel, given)
  if (scoped) return scoped
  const props = useProps('QualifierPanel', given)
  const { filter, qualifier: asked, value, name = 'q', for: inputId, match = 'any', negated, ...more } = props
  const { submit = true, href, source: givenSource, items: givenItems, ...panel } = more
  if (typeof filter?.parse !== 'function') fail('`filter` is missing. Pass the result of defineFilter().')
  const qualifier =
    filter.qualifiers.get(grammarOf(filter).get(fold(`${asked}`))?.key ?? '') ??
    fail(`the filter has no qualifier "${asked}". Use one of ${[...filter.qualifiers.keys()].join(', ')}.`)
  const { key, type } = qualifier
  const variant = panel.selectVariant ?? (['boolean', 'number', 'date'].includes(type) ? 'single' : 'multiple')
  requireOneOf('QualifierPanel', 'selectVariant', variant, ['single', 'multiple'])
  requireOneOf('QualifierPanel', 'match', match, ['any', 'all'])

  const messages = useMessages('query')
  const own = givenItems ?? ownItems(qualifier, messages, useLocale())
  const source = givenSource ?? (!givenItems && 'source' in qualifier ? qualifier.source : undefined)
  if (!source && !givenItems && !panel.src && own.length === 0) {
    fail(`"${key}" has nothing to list. Give the qualifier a \`source\`, or the panel \`items\` or \`src\`.`)
  }
  const resultsUrl = useResultsUrl('QualifierPanel', href)
  const query = filter.parse(typeof value === 'object' ? value?.text : value)
  const typed = query.values(key, { negated })

  function toLink(item: Item, isPicked: boolean): Item {
    const value = `${item.value}`
    let edited = query.toggle(key, value, { negated, match })
    if (variant === 'single' && !isPicked) edited = query.replace(key, value, { negated })
    const attributes = { ...item.attributes, 'aria-current': isPicked || undefined, 'hx-boost': false, rel: 'nofollow' }
    return { ...item, active: false, href: withQuery(resultsUrl, name, edited.text), attributes }
  }

  function view(listed: readonly Item[], found: Item[] = []): JSX.Element {
    const known = [...listed, ...found].filter(({ value }) => query.has(key, `${value}`, { negated }))
    const alone = (value: string) => filter.parse('').add(key, value)
    const rowOf = (value: string): Item =>
      known.find((item) => alone(value).has(key, `${item.value}`)) ?? { value, label: value }
    const picked = new Set(typed.map(rowOf))
    const values = [...picked].map((item) => `${item.value}`)
    return (
      <qualifier-panel
        class="wn-qualifier-panel"
        data-input={inputSelector(name, inputId)}
        data-key={fold(key)}
        data-match={variant === 'single' ? 'one' : match}
        data-negated={negated ? '' : undefined}
        data-submit={submit ? '' : undefined}
      >
        <SelectPanel
          dynamicLabel={false}
          {...panel}
          title={panel.title ?? translateName(qualifier.label, messages)}
          selectVariant={variant}
          items={[...new Set([...listed, ...picked])].map((item) => toLink(item, picked.has(item)))}
          value={variant === 'single' ? values.at(-1) : values}
        />
      </qualifier-panel>
    )
  }

  if (!source) return view(own)
  const isLocal = !panel.src || panel.fetchStrategy === 'local'
  return loadItems(source, typed, isLocal ? MAX_LOCAL_ROWS + 1 : PAGE_SIZE).then(([listed, found]) =>
    view([...own, ...listed], found),
  )
}
