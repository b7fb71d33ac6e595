import type { Attributes } from '../html/attributes.js'
import type { IconRef } from '../icons/icon.js'

/** One row of a list. */
export interface Item {
  /** What the form submits. It identifies the item. */
  value: string
  /** The row's text. */
  label: string
  /** A second, quieter line. It is searched too. */
  description?: string
  /** More words to find the item by. They are not shown. */
  keywords?: string
  /** The heading that the item stands under. */
  group?: string
  /** An icon before the label. */
  icon?: IconRef
  /** The URL of a small round picture. */
  avatar?: string
  /** The URLs of several, such as a team's members. The first three are shown, overlapping. */
  avatars?: readonly string[]
  /** A swatch, as a CSS colour or as hex digits alone. */
  color?: string
  /** Short text at the end of the row, such as a count. */
  trailing?: string
  /** An icon at the end of the row. */
  trailingIcon?: IconRef
  /** Makes the row a link. */
  href?: string
  /** Shows the row, but does not let it be ticked or unticked. */
  disabled?: boolean
  /** Ticks the row, unless the person has already decided otherwise. */
  active?: boolean
  /** A name for `getItemById`. */
  id?: string
  /** More attributes for the row, a class among them. */
  attributes?: Attributes
}

export interface SearchRequest {
  query: string
  limit: number
  /** The `next` of the page before. */
  cursor?: string
  signal?: AbortSignal
  /** Asks for equally good matches in this language's alphabetical order. A source with its own order may ignore it. */
  alphabetical?: string
  /** Says that rows lead with the value, such as a user name, so it is worth searching and sorting by. */
  showValue?: boolean
}

export interface SearchResult {
  items: Item[]
  /** Where the next page starts. The last page has none. */
  next?: string
  /** How many items match, on all pages. */
  total?: number
}

/** Where items come from. One source feeds a panel, its fragment route, suggestions and the check of a form. */
export interface Source {
  search(request: SearchRequest): Promise<SearchResult>
  /** The items with these values. Unknown values are left out. */
  lookup(values: readonly string[]): Promise<Item[]>
}
