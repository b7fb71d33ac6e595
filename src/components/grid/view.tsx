import type { JSX } from 'hono/jsx/jsx-runtime'
import { useProps } from '../../config/settings.js'
import { type ClassNames, classes } from '../../html/attributes.js'
import {
  type Alignment,
  type BoxProps,
  box,
  type LayoutProps,
  layoutBox,
  type Responsive,
  type Space,
} from './layout-box.js'

type Column = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12

export interface GridProps extends LayoutProps {
  /** How many equal columns there are. A child that is no `GridItem` takes one. @default 12 */
  columns?: Responsive<1 | 2 | 3 | 4 | 5 | 6 | 12>
  /** The space between rows and columns. @default 'normal' */
  gap?: Responsive<Space>
  /** Where items stand in a taller row. @default 'stretch' */
  align?: Responsive<Alignment>
}

export interface GridItemProps extends BoxProps {
  /** How many columns it covers. Without one it covers the row. */
  span?: Responsive<Column>
  /** The column that it starts in. @default 'auto' */
  start?: Responsive<Column | 'auto'>
  /** Extra classes. */
  classNames?: ClassNames<'root'>
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Grid: GridProps
    GridItem: GridItemProps
  }
}

/**
 * A grid of 12 columns, or of fewer.
 *
 * @example
 * <Grid><GridItem span={{ md: 8 }}>…</GridItem><GridItem span={{ md: 4 }}>…</GridItem></Grid>
 */
export function Grid(props: GridProps): JSX.Element {
  const { columns, gap, align, ...rest } = useProps('Grid', props)
  return layoutBox('Grid', 'wn-grid', rest, { columns, gap, align })
}

/**
 * A child of `Grid` that covers several columns. Its breakpoints measure what the grid's do.
 *
 * @example
 * <GridItem span={{ base: 6, lg: 3 }}>…</GridItem>
 */
export function GridItem(props: GridItemProps): JSX.Element {
  const { span, start, classNames, ...rest } = useProps('GridItem', props)
  return box('GridItem', classes('wn-grid-item', classNames?.root), rest, { span, start })
}
