import { WinnowError } from '../html/error.js'

/** The width in CSS pixels at which each breakpoint starts. */
export const breakpoints = Object.freeze({ sm: 640, md: 768, lg: 1024, xl: 1280, '2xl': 1536 } as const)

export type Breakpoint = keyof typeof breakpoints

function widthOf(helper: string, name: Breakpoint): number {
  if (Object.hasOwn(breakpoints, name)) return breakpoints[name]
  throw new WinnowError(helper, `there is no breakpoint "${name}". Use one of ${Object.keys(breakpoints).join(', ')}.`)
}

/**
 * The query for this breakpoint and wider, for `matchMedia`, `@media` or `@container`.
 *
 * @example
 * matchMedia(up('md')).matches // at 768 px and more
 */
export const up = (name: Breakpoint): string => `(width >= ${widthOf('up', name)}px)`

/**
 * The query for anything narrower than this breakpoint: the opposite of `up`.
 *
 * @example
 * matchMedia(down('md')).matches // under 768 px
 */
export const down = (name: Breakpoint): string => `(width < ${widthOf('down', name)}px)`

/**
 * The query from one breakpoint up to another, which it leaves out.
 *
 * @example
 * matchMedia(between('sm', 'lg')).matches // from 640 px to under 1024 px
 */
export function between(from: Breakpoint, to: Breakpoint): string {
  const [start, end] = [widthOf('between', from), widthOf('between', to)]
  if (start >= end) throw new WinnowError('between', `"${from}" is not narrower than "${to}". Give the narrower first.`)
  return `(${start}px <= width < ${end}px)`
}

/**
 * The query from this breakpoint up to the next.
 *
 * @example
 * matchMedia(only('md')).matches // from 768 px to under 1024 px
 */
export function only(name: Breakpoint): string {
  const start = widthOf('only', name)
  const next = (Object.keys(breakpoints) as Breakpoint[]).find((other) => breakpoints[other] > start)
  return next ? between(name, next) : up(name)
}
