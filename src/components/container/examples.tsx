import type { JSX } from 'hono/jsx/jsx-runtime'
import { Card, Container } from 'winnow-ui'

/** At most 640 px wide */
export const Narrow = (): JSX.Element => (
  <Container size="sm" padding={{ base: 'none', md: 'spacious' }}>
    <Card>Centred, with room at its sides from 768 px.</Card>
  </Container>
)
