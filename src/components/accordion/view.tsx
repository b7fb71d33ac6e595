import { type Child, createContext, useContext } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { Icon } from '../../icons/icon.js'

export interface AccordionProps extends Attributes, OwnSettings {
  /** With a name, opening one item closes the others. No other accordion on the page may have the same. */
  name?: string
  /** Extra classes. */
  classNames?: ClassNames<'root'>
  /** The `AccordionItem`s. */
  children?: Child
}

export interface AccordionItemProps extends Omit<Attributes, 'title'> {
  /** What shows while the item is closed. */
  title: Child
  /** Starts open. @default false */
  open?: boolean
  /** Extra classes. */
  classNames?: ClassNames<'root' | 'summary' | 'body'>
  /** What shows while it is open. */
  children?: Child
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Accordion: AccordionProps
    AccordionItem: AccordionItemProps
  }
}

const GroupName = createContext<string | undefined>(undefined)

/**
 * Sections that open and close, on `<details>`.
 *
 * @example
 * <Accordion name="faq"><AccordionItem title="Is it free?">Yes.</AccordionItem></Accordion>
 */
export function Accordion(props: AccordionProps): JSX.Element {
  const scoped = withOwnSettings(Accordion, props)
  if (scoped) return scoped
  const { name, classNames, children, ...rest } = useProps('Accordion', props)
  return (
    <div {...forward('Accordion', rest)} class={classes('wn-accordion', classNames?.root, rest.class)}>
      <GroupName.Provider value={name}>{children}</GroupName.Provider>
    </div>
  )
}

/**
 * One section of an `Accordion`.
 *
 * @example
 * <AccordionItem title="Advanced" open>…</AccordionItem>
 */
export function AccordionItem(props: AccordionItemProps): JSX.Element {
  const { title, classNames, children, ...rest } = useProps('AccordionItem', props)
  return (
    <details
      name={useContext(GroupName)}
      {...forward('AccordionItem', rest)}
      class={classes('wn-accordion-item', classNames?.root, rest.class)}
    >
      <summary class={classes('wn-accordion-summary', classNames?.summary)}>
        <span>{title}</span>
        <Icon icon="chevron-down" />
      </summary>
      <div class={classes('wn-accordion-body', classNames?.body)}>{children}</div>
    </details>
  )
}
