import type { JSX } from 'hono/jsx/jsx-runtime'
import { useProps } from '../../config/settings.js'
import { type Alignment, type LayoutProps, layoutBox, type Responsive, type Space } from '../grid/layout-box.js'

export interface StackProps extends LayoutProps {
  /** The way that the children follow each other. @default 'column' */
  direction?: Responsive<'row' | 'column'>
  /** The space between children. @default 'normal' */
  gap?: Responsive<Space>
  /** Where children stand across the direction. @default 'stretch' */
  align?: Responsive<Alignment>
  /** Where children stand along the direction. @default 'start' */
  justify?: Responsive<'start' | 'center' | 'end' | 'space-between'>
  /** Lets children go on to another line. @default false */
  wrap?: Responsive<boolean>
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Stack: StackProps
  }
}

/**
 * Puts its children in a column or a row, evenly spaced.
 *
 * @example
 * <Stack direction={{ base: 'column', md: 'row' }} gap="condensed">…</Stack>
 */
export function Stack(props: StackProps): JSX.Element {
  const { direction, gap, align, justify, wrap, ...rest } = useProps('Stack', props)
  return layoutBox('Stack', 'wn-stack', rest, { direction, gap, align, justify, wrap })
}
