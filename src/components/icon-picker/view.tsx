import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { requireOneOf } from '../../config/one-of.js'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useMessages, useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes } from '../../html/attributes.js'
import { findIcon } from '../../icons/registry.js'
import { iconSource } from '../../icons/search.js'
import type { SelectPanelPart, SelectPanelProps } from '../select-panel/props.js'
import { type Submitted, selectionIn } from '../select-panel/submitted.js'
import { SelectPanel } from '../select-panel/view.js'

export interface IconPickerProps extends Attributes, OwnSettings {
  /** The form field, which gets `pack:name`. */
  name?: string
  /** The icon that is picked at first, as `pack:name`. */
  value?: string | null
  /** The dialog's heading, and the button's label. @default 'Icon' */
  title?: string
  /** The route of `fragment(iconSource())`, which sends icons a page at a time. Without it, all are in the page. */
  src?: string
  /** The ids of the packs to offer. Give the route's source the same ones. @default every registered pack */
  packs?: readonly string[]
  /** `'grid'` shows icons alone, and `'list'` shows each with its name. @default 'grid' */
  layout?: 'grid' | 'list'
  /** The form needs an icon. */
  required?: boolean
  /** The picker does not open and submits nothing. */
  disabled?: boolean
  /** The id of its form, when it stands outside it. */
  form?: string
  /** `false` leaves out the `_panel` field, for GET forms. @default true */
  marker?: boolean
  /** Lets people without scripts search, by posting the form. Its route must check `isPanelSearch`. */
  roundTrip?: boolean
  /** The form as it was posted. It restores the pick, and answers a round trip's search. */
  submitted?: Submitted
  /** The width of the dialog, as for `SelectPanel`. @default 'small' */
  size?: SelectPanelProps['size']
  /** How the dialog lines up with the button. @default 'start' */
  anchorAlign?: SelectPanelProps['anchorAlign']
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root' | 'showButton' | 'preview' | SelectPanelPart>
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    IconPicker: IconPickerProps
  }
}

declare module 'hono/jsx' {
  namespace JSX {
    interface IntrinsicElements {
      'icon-picker': Attributes & { children?: Child }
    }
  }
}

/**
 * A form field that searches icons by name and keyword, and submits `pack:name`.
 *
 * @example
 * <IconPicker name="icon" value="octicon:rocket" src="/icons" />
 */
export function IconPicker(props: IconPickerProps): JSX.Element {
  const scoped = withOwnSettings(IconPicker, props)
  if (scoped) return scoped
  const { packs, layout = 'grid', classNames = {}, class: extra, value, ...rest } = useProps('IconPicker', props)
  const { root, preview, ...parts } = classNames
  const messages = useMessages('iconPicker')
  requireOneOf('IconPicker', 'layout', layout, ['grid', 'list'])

  // An alias or a bare Octicon name stands for the value that the icon's row has.
  const stored = value ? findIcon(value) : undefined
  const posted = rest.submitted && rest.name ? selectionIn(rest.submitted, rest.name) : undefined
  return (
    <icon-picker class={classes('wn-icon-picker', root, extra)} hidden={rest.hidden}>
      <SelectPanel
        {...rest}
        title={rest.title ?? messages.title}
        value={stored ? `${stored.pack}:${stored.name}` : value}
        source={iconSource({ packs })}
        selectVariant="single"
        fetchStrategy={rest.src ? 'remote' : 'local'}
        saveOn="change"
        layout={layout}
        placeholder={messages.search}
        noResultsLabel={messages.noResults}
        showButton={{ icon: posted ? findIcon(String(posted[0])) : stored }}
        footer={<div class={classes('wn-icon-picker-preview', preview)} aria-hidden="true" />}
        classNames={parts}
      />
    </icon-picker>
  )
}
