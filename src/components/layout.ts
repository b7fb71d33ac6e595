export { Container, type ContainerProps } from './container/view.js'
export type { Responsive } from './grid/layout-box.js'
export { Grid, GridItem, type GridItemProps, type GridProps } from './grid/view.js'
export { Stack, type StackProps } from './stack/view.js'
