import type { Item } from '../../sources/types.js'

// A bare row is a `<label>` around its input and text: half the elements and bytes of a full row for a browser to
// parse. The element makes a full row of it when it is first shown.

// From here on, a list's rows are a noticeable part of the page's load.
const FEWEST_BARE_ROWS = 1000

// As an object, so that a new field of `Item` is a type error until it stands here.
const EXTRAS = Object.keys({
  description: 1,
  keywords: 1,
  group: 1,
  icon: 1,
  avatar: 1,
  avatars: 1,
  color: 1,
  trailing: 1,
  trailingIcon: 1,
  href: 1,
  disabled: 1,
  active: 1,
  id: 1,
} satisfies Record<Exclude<keyof Item, 'value' | 'label' | 'attributes'>, 1>) as (keyof Item)[]

/** Whether an item has a value and a label, and nothing more. */
export const isBare = (item: Item): boolean =>
  [item.value, item.label].every((text) => text !== undefined && text !== null) &&
  !EXTRAS.some((key) => item[key]) &&
  Object.keys(item.attributes ?? {}).length === 0

/** Whether a list gains from bare rows. One with groups cannot have them: the element would have to read every row. */
export const suitsBareRows = (items: readonly Item[]): boolean =>
  !items.some(({ group }) => group) && items.filter(isBare).length >= FEWEST_BARE_ROWS
