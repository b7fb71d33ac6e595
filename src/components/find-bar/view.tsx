import type { JSX } from 'hono/jsx/jsx-runtime'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useLocale, useMessages, useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { WinnowError } from '../../html/error.js'
import { Button, IconButton } from '../button/view.js'
import { BarField, BarOption } from '../list-filter/parts.js'
import { keyTable, spokenKeys } from '../list-filter/shortcuts.js'
import { Load } from '../loader/load.js'

export interface FindBarProps extends Attributes, OwnSettings {
  /** The id of the region to search. */
  for: string
  /** The field's accessible name, and the button's label. @default 'Find' */
  label?: string
  /** Shown while the field is empty. @default the label */
  placeholder?: string
  /** Starts open. */
  open?: boolean
  /** Starts with "Match case" on, which tells accents apart too. */
  matchCase?: boolean
  /** Starts with "Highlight all" on. @default true */
  highlightAll?: boolean
  /** Keys that open it from inside the region, or `false` for none. @default 'Mod+f' */
  hotkey?: string | false
  /** Keys for the next match, besides Enter. @default 'F3' */
  nextHotkey?: string | false
  /** Keys for the previous match, besides Shift+Enter. @default 'Shift+F3' */
  previousHotkey?: string | false
  /** Shows a button that opens it, for touch screens and regions without a focusable part. @default true */
  showButton?: boolean
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root' | 'button' | 'box' | 'input' | 'status'>
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    FindBar: FindBarProps
  }
}

/**
 * Ctrl+F for one region of the page. It marks matches without changing the DOM.
 *
 * @example
 * <FindBar for="log" />
 */
export function FindBar(props: FindBarProps): JSX.Element {
  const scoped = withOwnSettings(FindBar, props)
  if (scoped) return scoped
  const messages = useMessages('patterns')
  const { for: region, label = messages.find, placeholder, open, matchCase, ...more } = useProps('FindBar', props)
  const { highlightAll = true, hotkey = 'Mod+f', nextHotkey = 'F3', previousHotkey = 'Shift+F3', ...others } = more
  const { showButton = true, classNames, ...rest } = others
  if (!region) throw new WinnowError('FindBar', '`for` is missing. Give the id of the region to search.')
  const keys = spokenKeys('FindBar', hotkey)
  return (
    <find-bar
      {...forward('FindBar', rest)}
      class={classes('wn-bar', rest.class, classNames?.root)}
      data-for={region}
      data-keys={keyTable('FindBar', [
        ['hide', 'Escape'],
        ['next', 'Enter'],
        ['previous', 'Shift+Enter'],
        ['show', hotkey],
        ['next', nextHotkey],
        ['previous', previousHotkey],
      ])}
      data-some={messages.position}
      data-none={messages.noMatches}
      data-locale={useLocale()}
    >
      <div class={classes('wn-bar-box', classNames?.box)} hidden={!open}>
        <BarField {...{ label, region, keys, placeholder }} icon="search" class={classNames?.input} />
        <span class={classes('wn-bar-status', classNames?.status)} role="status" />
        <span>
          <IconButton
            icon="chevron-up"
            label={messages.previousMatch}
            variant="invisible"
            value="previous"
            aria-keyshortcuts={spokenKeys('FindBar', previousHotkey)}
          />
          <IconButton
            icon="chevron-down"
            label={messages.nextMatch}
            variant="invisible"
            value="next"
            aria-keyshortcuts={spokenKeys('FindBar', nextHotkey)}
          />
        </span>
        <BarOption part="case" label={messages.matchCase} checked={matchCase} />
        <BarOption part="all" label={messages.highlightAll} checked={highlightAll} />
        <IconButton icon="x" label={useMessages('common').close} variant="invisible" value="hide" />
      </div>
      {showButton && (
        <Button icon="search" size="small" value="show" aria-keyshortcuts={keys} class={classNames?.button}>
          {label}
        </Button>
      )}
      <Load tag="find-bar" />
    </find-bar>
  )
}
