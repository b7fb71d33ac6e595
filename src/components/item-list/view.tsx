import { raw } from 'hono/html'
import { type Child, Fragment, isValidElement } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { useProps } from '../../config/settings.js'
import { type Attributes, attributeHtml, type ClassNames, classes } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'
import type { Item as ItemData } from '../../sources/types.js'
import { groupedHtml, rowHtml } from './rows.js'

/** One row of a list, as data. */
export type Item = ItemData

export interface ItemProps extends Omit<Attributes, 'id'>, Omit<ItemData, 'value' | 'label' | 'attributes'> {
  /** What the form submits. @default the label */
  value?: string
  /** The row's text. It may come as children instead. */
  label?: string
  /** The label, as plain text. */
  children?: Child
}

export interface ItemListProps extends Attributes {
  /** The rows, as data. */
  items?: readonly ItemData[]
  /** The cursor of the next page. The last page has none. */
  next?: string
  /** How many items match, on all pages. */
  total?: number
  /** Extra classes. */
  classNames?: ClassNames<'root'>
  /** More rows, as `<Item>` elements. */
  children?: Child
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    ItemList: ItemListProps
  }
}

function plainText(children: Child): string {
  if (Array.isArray(children)) return children.map(plainText).join('')
  if (isValidElement(children)) {
    throw new WinnowError('Item', 'a label is plain text. Use `description`, `icon`, `avatar` or `trailing` for more.')
  }
  return typeof children === 'boolean' ? '' : `${children ?? ''}`
}

function toItem({ children, label = plainText(children), value = label, ...props }: ItemProps): ItemData {
  const { description, keywords, group, icon, avatar, avatars, color, trailing, trailingIcon, ...more } = props
  const { href, disabled, active, id, ...attributes } = more
  const visuals = { icon, avatar, avatars, color, trailing, trailingIcon }
  return { value, label, description, keywords, group, ...visuals, href, disabled, active, id, attributes }
}

/** The items that `<Item>` children stand for, also inside fragments, an `ItemList` and the app's own components. */
export function itemsOf(component: string, children: Child): ItemData[] {
  if (Array.isArray(children)) return children.flatMap((child) => itemsOf(component, child))
  if (!children || children === true || (typeof children === 'string' && !children.trim())) return []
  if (isValidElement(children)) {
    const { tag, props } = children
    const inner = props.children ?? children.children
    if (tag === Item) return [toItem({ ...props, children: inner })]
    if (tag === ItemList) return [...(props.items ?? []), ...itemsOf(component, inner)]
    if (tag === Fragment || tag === '') return itemsOf(component, inner)
    if (typeof tag === 'function') return itemsOf(component, tag(props))
  }
  throw new WinnowError(component, 'children must be <Item> elements. Load data first and pass it as `items`.')
}

/**
 * One row of an `ItemList` or a `SelectPanel`.
 *
 * @example
 * <Item value="ada" icon="person">Ada Lovelace</Item>
 */
export const Item = (props: ItemProps): JSX.Element => raw(rowHtml(toItem(props)))

/**
 * The rows that a fragment route answers with. It need not know which panel asked.
 *
 * @example
 * app.get('/people', () => fragmentResponse(<ItemList items={people} />))
 */
export function ItemList(props: ItemListProps): JSX.Element {
  const { items = [], next, total, classNames, children, ...rest } = useProps('ItemList', props)
  const attributes = attributeHtml('ItemList', {
    ...rest,
    class: classes('wn-item-list', classNames?.root, rest.class),
    'data-next': next,
    'data-total': total,
  })
  return raw(`<div${attributes}>${groupedHtml([...items, ...itemsOf('ItemList', children)])}</div>`)
}
