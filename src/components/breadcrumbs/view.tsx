import { raw } from 'hono/html'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { type OwnSettings, withOwnSettings } from '../../config/own-settings.js'
import { useMessages, useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'

/** One step of a trail. Its other attributes go to the link. */
export interface Breadcrumb extends Attributes {
  /** The text. */
  label: string
  /** Where it leads. Without one it is plain text. */
  href?: string
}

export interface BreadcrumbsProps extends Attributes, OwnSettings {
  /** The trail, from the top down. The last item is the current page. */
  items: readonly Breadcrumb[]
  /** The name of the navigation landmark. @default 'Breadcrumbs' */
  label?: string
  /** Extra classes. */
  classNames?: ClassNames<'root' | 'list' | 'item' | 'link'>
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Breadcrumbs: BreadcrumbsProps
  }
}

/**
 * The trail from the top of a site to the current page.
 *
 * @example
 * <Breadcrumbs items={[{ label: 'Issues', href: '/issues' }, { label: '#42' }]} />
 */
export function Breadcrumbs(props: BreadcrumbsProps): JSX.Element {
  const scoped = withOwnSettings(Breadcrumbs, props)
  if (scoped) return scoped
  const { items, label = useMessages('navigation').breadcrumbs, classNames, ...rest } = useProps('Breadcrumbs', props)
  if (items.length === 0) return raw('')
  return (
    <nav
      aria-label={label}
      {...forward('Breadcrumbs', rest)}
      class={classes('wn-breadcrumbs', classNames?.root, rest.class)}
    >
      <ol class={classes('wn-breadcrumbs-list', classNames?.list)}>
        {items.map(({ label: text, ...attributes }, index) => {
          const Tag = typeof attributes.href === 'string' ? 'a' : 'span'
          return (
            <li class={classes('wn-breadcrumbs-item', classNames?.item)}>
              <Tag
                dir="auto"
                aria-current={index === items.length - 1 ? 'page' : undefined}
                {...forward('Breadcrumbs', attributes)}
                class={classes('wn-breadcrumbs-link', classNames?.link, attributes.class)}
              >
                {text}
              </Tag>
            </li>
          )
        })}
      </ol>
    </nav>
  )
}
