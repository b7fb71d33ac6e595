import type { JSX } from 'hono/jsx/jsx-runtime'
import { Pagination } from 'winnow-ui'

/** By number, keeping the search */
export const Numbered = (): JSX.Element => (
  <Pagination label="Pages of issues" page={6} pageCount={24} href="?q=is:open" />
)

/** By cursor */
export const ByCursor = (): JSX.Element => <Pagination label="Pages of events" next="?after=1042" />
