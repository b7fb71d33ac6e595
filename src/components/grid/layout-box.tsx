import { type Child, jsx } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { requireOneOf } from '../../config/one-of.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import { type Breakpoint, breakpoints } from '../../theme/breakpoints.js'
import { responsiveProps } from './responsive-props.js'

/** One value, or a value from each breakpoint up. `base` holds below the first. */
export type Responsive<Value> = Value | { [Name in 'base' | Breakpoint]?: Value }

/** 0, 4, 8, 16 or 24 px. */
export type Space = 'none' | 'tight' | 'condensed' | 'normal' | 'spacious'
export type Alignment = 'start' | 'center' | 'end' | 'baseline' | 'stretch'

const TAGS = [
  'div',
  'span',
  'section',
  'article',
  'aside',
  'header',
  'footer',
  'main',
  'nav',
  'ul',
  'ol',
  'li',
] as const
const STEPS = ['base', ...Object.keys(breakpoints)]

export interface BoxProps extends Attributes {
  /** The element to render. @default 'div' */
  as?: (typeof TAGS)[number]
  /** The content. */
  children?: Child
}

export interface LayoutProps extends BoxProps {
  /** What breakpoints measure: the window, or the room that this component has. @default 'viewport' */
  by?: 'viewport' | 'container'
  /** Extra classes. `frame` is the element that `by="container"` adds and measures. */
  classNames?: ClassNames<'root' | 'frame'>
}

type ResponsiveValues = { [Prop in keyof typeof responsiveProps]?: Responsive<string | number | boolean> }

/** `{ span: { base: 12, md: 6 } }` becomes `data-span="12 md:6"`. */
function toAttributes(component: string, values: ResponsiveValues): Record<string, string> {
  const attributes: Record<string, string> = {}
  for (const [prop, given] of Object.entries(values)) {
    if (given === undefined || given === null) continue
    const allowed = Object.keys(responsiveProps[prop as keyof ResponsiveValues].values)
    const steps = Object.entries(typeof given === 'object' ? given : { base: given })
    attributes[`data-${prop}`] = steps
      .filter(([, value]) => value !== undefined)
      .map(([step, value]) => {
        requireOneOf(component, 'breakpoint', step, STEPS)
        requireOneOf(component, prop, value, allowed)
        return step === 'base' ? value : `${step}:${value}`
      })
      .join(' ')
  }
  return attributes
}

/** An element whose responsive values are read by the stylesheet. */
export function box(component: string, className: string, props: BoxProps, values: ResponsiveValues): JSX.Element {
  const { as = 'div', children, ...rest } = props
  requireOneOf(component, 'element', as, TAGS)
  const attributes = { ...forward(component, rest), ...toAttributes(component, values) }
  return <>{jsx(as, { ...attributes, class: classes(className, rest.class) }, children as string)}</>
}

/** A `box` that chooses what its breakpoints measure. */
export function layoutBox(
  component: string,
  className: string,
  props: LayoutProps,
  values: ResponsiveValues,
): JSX.Element {
  const { by = 'viewport', classNames, ...rest } = props
  requireOneOf(component, '`by` value', by, ['viewport', 'container'])
  const element = box(component, classes(className, classNames?.root), { ...rest, 'data-wn-by': by }, values)
  // An element cannot query its own size.
  return by === 'container' ? <div class={classes('wn-layout-frame', classNames?.frame)}>{element}</div> : element
}
