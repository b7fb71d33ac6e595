import type { JSX } from 'hono/jsx/jsx-runtime'
import { requireOneOf } from '../../config/one-of.js'
import { useProps } from '../../config/settings.js'
import { type Breakpoint, breakpoints } from '../../theme/breakpoints.js'
import { type LayoutProps, layoutBox, type Responsive, type Space } from '../grid/layout-box.js'

export interface ContainerProps extends LayoutProps {
  /** The breakpoint that it is never wider than. @default 'xl' */
  size?: Breakpoint | 'full'
  /** The space at its sides. @default 'normal' */
  padding?: Responsive<Space>
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Container: ContainerProps
  }
}

/**
 * Centres a page's content and limits its width.
 *
 * @example
 * <Container as="main" size="lg">…</Container>
 */
export function Container(props: ContainerProps): JSX.Element {
  const { size = 'xl', padding, ...rest } = useProps('Container', props)
  requireOneOf('Container', 'size', size, [...Object.keys(breakpoints), 'full'])
  return layoutBox('Container', 'wn-container', { ...rest, 'data-size': size }, { gap: padding })
}
