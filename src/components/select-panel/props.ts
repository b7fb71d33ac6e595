import type { Child } from 'hono/jsx'
import type { OwnSettings } from '../../config/own-settings.js'
import type { Attributes, ClassNames } from '../../html/attributes.js'
import type { Item, Source } from '../../sources/types.js'
import type { ButtonProps } from '../button/view.js'
import type { Submitted } from './submitted.js'

export const FETCH_STRATEGIES = ['remote', 'eventually-local', 'local'] as const
export const SELECT_VARIANTS = ['single', 'multiple', 'none'] as const
export const SIZES = ['auto', 'small', 'medium', 'medium-portrait', 'large', 'xlarge'] as const
export const ANCHOR_ALIGNMENTS = ['start', 'center', 'end'] as const
export const ANCHOR_SIDES = [
  'outside-bottom',
  'outside-top',
  'outside-left',
  'outside-right',
  'inside-top',
  'inside-bottom',
  'inside-left',
  'inside-right',
  'inside-center',
] as const

export type SelectPanelPart = 'dialog' | 'header' | 'title' | 'subtitle' | 'filter' | 'list' | 'footer'

export interface SelectPanelProps extends Attributes, OwnSettings {
  /** The dialog's heading, and the show button's label. */
  title: string
  /** The form field. Without it the panel submits nothing. */
  name?: string
  /** The values that are picked at first, in order. */
  value?: string | readonly string[] | null
  /** How many rows can be picked. Rows of a `'none'` panel are links or actions. @default 'single' */
  selectVariant?: (typeof SELECT_VARIANTS)[number]
  /** Where filtering happens. @default 'remote' with `src`, else 'local' */
  fetchStrategy?: (typeof FETCH_STRATEGIES)[number]
  /** The fragment route, on the page's own origin. */
  src?: string
  /** Gives the labels of `value`, and the rows that people without scripts see. */
  source?: Source
  /** The rows of a local list. Beside `src`, they stand in for `source`. */
  items?: readonly Item[]
  /** More rows, as `<Item>` elements. */
  children?: Child
  /** The form needs a pick. */
  required?: boolean
  /** The panel does not open and submits nothing. */
  disabled?: boolean
  /** The id of its form, when it stands outside it. */
  form?: string
  /** The most rows that can be picked. @default 10000 */
  max?: number
  /** `false` leaves out the `_panel` field, for GET forms. @default true */
  marker?: boolean
  /** When `change` fires: at each tick, on closing, or on Save, beside which `'button'` puts Cancel. @default 'change' */
  saveOn?: 'change' | 'close' | 'button'
  /** Offers to tick all matches of a multiple panel. */
  selectAll?: boolean
  /** Offers to create an item from the filter's text. The route gets a POST with `label` and answers with an `ItemList`. */
  createSrc?: string
  /** Lets people without scripts search, by posting the form. Its route must check `isPanelSearch`. */
  roundTrip?: boolean
  /** The form as it was posted. It restores the selection, and answers a round trip's search. */
  submitted?: Submitted
  /** Shows the filter. @default true */
  showFilter?: boolean
  /** The filter's placeholder. @default 'Filter items' */
  placeholder?: string
  /** Loads the list with the page, instead of on hover, focus or opening. */
  preload?: boolean
  /** Opens with the page. */
  openOnLoad?: boolean
  /** 320, 480, 640 or 960 px wide. `'medium-portrait'` is narrow and tall, `'auto'` fits the rows. @default 'small' */
  size?: (typeof SIZES)[number]
  /** The side of the button on which it opens, if there is room. Left and right follow the text's direction. @default 'outside-bottom' */
  anchorSide?: (typeof ANCHOR_SIDES)[number] | 'bottom' | 'top' | 'left' | 'right'
  /** How it lines up along that side. @default 'start' */
  anchorAlign?: (typeof ANCHOR_ALIGNMENTS)[number]
  /** `'grid'` sets rows side by side, and Left and Right move between them. @default 'list' */
  layout?: 'list' | 'grid'
  /** What an empty list says. @default 'No results found' */
  noResultsLabel?: string
  /** What a loading list says. @default 'Loading…' */
  loadingLabel?: string
  /** Shows the picked labels on the button. @default true, unless `showButton` has content of its own */
  dynamicLabel?: boolean
  /** What stands before those labels. `''` shows them alone. @default the title */
  dynamicLabelPrefix?: string
  /** Props for the show button, its label, or a `<Button>`, `<IconButton>` or `<button>` in its place. */
  showButton?: ButtonProps | Child
  /** A line under the title. */
  subtitle?: Child
  /** Content under the list. */
  footer?: Child
  /** What the list says when its first load fails. */
  firstLoadError?: Child
  /** What the banner says when a later load fails. */
  laterError?: Child
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root' | 'showButton' | SelectPanelPart>
  /** Extra attributes for its parts. */
  attributes?: Partial<Record<SelectPanelPart, Attributes>>
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    SelectPanel: SelectPanelProps
  }
}

declare module 'hono/jsx' {
  namespace JSX {
    interface IntrinsicElements {
      'select-panel': Attributes & {
        src?: string
        form?: string
        required?: boolean
        disabled?: boolean
        children?: Child
      }
    }
  }
}
