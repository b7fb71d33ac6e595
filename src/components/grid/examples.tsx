import type { JSX } from 'hono/jsx/jsx-runtime'
import { Card, Grid, GridItem } from 'winnow-ui'

/** Content and a sidebar from 768 px */
export const Sidebar = (): JSX.Element => (
  <Grid>
    <GridItem span={{ md: 8 }}>
      <Card>Content</Card>
    </GridItem>
    <GridItem span={{ md: 4 }}>
      <Card>Sidebar</Card>
    </GridItem>
  </Grid>
)

/** Equal columns, by the room that the grid has */
export const ByContainer = (): JSX.Element => (
  <Grid by="container" columns={{ base: 2, sm: 4 }} gap="condensed">
    <Card>Open</Card>
    <Card>Draft</Card>
    <Card>Merged</Card>
    <Card>Closed</Card>
  </Grid>
)
