import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { requireOneOf } from '../../config/one-of.js'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useLocale, useMessages, useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'
import { Button, IconButton } from '../button/view.js'
import { Load } from '../loader/load.js'
import { BarField, BarOption } from './parts.js'
import { keyTable, spokenKeys } from './shortcuts.js'

export interface ListFilterProps extends Attributes, OwnSettings {
  /** The id of the list or table, or of an element directly around it. */
  for: string
  /** A static field, for above the list, is always there. A dynamic one, for below it, opens on request. @default 'static' */
  variant?: 'static' | 'dynamic'
  /** A dynamic filter starts open, and Esc only clears it. */
  pinned?: boolean
  /** A selector for the rows, within the `for` element. @default a table's body rows, or else the children */
  rows?: string
  /** The field's accessible name. @default 'Filter the list' */
  label?: string
  /** Shown while the field is empty. @default the label */
  placeholder?: string
  /** Keys that show and focus the field, or `false` for none. @default 'Mod+i' */
  hotkey?: string | false
  /** Shows a button that opens a dynamic filter, for touch screens. @default true */
  showButton?: boolean
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root' | 'button' | 'box' | 'input' | 'status' | 'empty'>
  /** What shows when no row matches. @default 'Nothing matches the filter.' */
  children?: Child
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    ListFilter: ListFilterProps
  }
}

const NOT_ROWS = 'table,thead,tbody,tfoot,caption,colgroup,ul,ol,template,script,style,tr,.wn-bar'
const ROWS = [
  `:scope>:not(${NOT_ROWS})`,
  ':scope>:is(ul,ol)>li',
  ...['', '>tbody', '>table>tbody'].map((path) => `:scope${path}>tr:has(>td)`),
].join()

/**
 * A search field that narrows the rows of a list or table on the page, as the person types.
 *
 * @example
 * <ListFilter for="members" />
 */
export function ListFilter(props: ListFilterProps): JSX.Element {
  const scoped = withOwnSettings(ListFilter, props)
  if (scoped) return scoped
  const messages = useMessages('patterns')
  const { for: region, variant = 'static', pinned, rows = ROWS, placeholder, ...more } = useProps('ListFilter', props)
  const { label = messages.filterList, hotkey = 'Mod+i', showButton = true, classNames, children, ...rest } = more
  if (!region) throw new WinnowError('ListFilter', '`for` is missing. Give the id of the list or table.')
  requireOneOf('ListFilter', 'variant', variant, ['static', 'dynamic'])
  const isStatic = variant === 'static'
  const keys = spokenKeys('ListFilter', hotkey)
  return (
    <list-filter
      {...forward('ListFilter', rest)}
      class={classes('wn-bar', rest.class, classNames?.root)}
      data-variant={variant}
      data-for={region}
      data-rows={`:is(${rows}):not([data-wn-keep])`}
      data-keys={keyTable('ListFilter', [
        ['show', hotkey],
        ['hide', 'Escape'],
      ])}
      data-anywhere=""
      data-some={messages.rowCount}
      data-none={messages.rowCount}
      data-locale={useLocale()}
    >
      <div class={classes('wn-bar-box', classNames?.box)} hidden={!isStatic && !pinned}>
        <BarField {...{ label, region, keys, placeholder }} icon="filter" class={classNames?.input} />
        <span class={classes('wn-bar-status', classNames?.status)} role="status" />
        <BarOption part="pin" label={messages.pin} checked={isStatic || pinned} hidden={isStatic} />
        {!isStatic && <IconButton icon="x" label={useMessages('common').close} variant="invisible" value="hide" />}
      </div>
      {!isStatic && showButton && (
        <Button icon="filter" size="small" value="show" aria-keyshortcuts={keys} class={classNames?.button}>
          {label}
        </Button>
      )}
      <div class={classes('wn-bar-empty', classNames?.empty)} hidden>
        {children ?? messages.noRows}
      </div>
      <Load tag="list-filter" />
    </list-filter>
  )
}
