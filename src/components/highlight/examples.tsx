import type { JSX } from 'hono/jsx/jsx-runtime'
import { Highlight } from 'winnow-ui'
import { defineFilter } from 'winnow-ui/query'

const filter = defineFilter({ text: ['title'], qualifiers: { state: { type: 'choice', choices: ['open', 'closed'] } } })

/** Plain words, whatever their accents */
export const Words = (): JSX.Element => <Highlight query="tromso strasse">From Tromsø to the Hauptstraße</Highlight>

/** A query: qualifiers and negated words stay unmarked */
export const ParsedQuery = (): JSX.Element => (
  <Highlight query={filter.parse('state:open "login page" -slow')}>The login page is slow to open</Highlight>
)
