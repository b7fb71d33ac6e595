import type { JSX } from 'hono/jsx/jsx-runtime'
import { Kbd } from 'winnow-ui'

/** One key */
export const OneKey = (): JSX.Element => (
  <p>
    Press <Kbd>/</Kbd> to search.
  </p>
)

/** A chord, a sequence and alternatives */
export const Shortcuts = (): JSX.Element => (
  <ul>
    <li>
      Submit: <Kbd keys="Mod+Enter" />
    </li>
    <li>
      Go to issues: <Kbd keys="g i" />
    </li>
    <li>
      Next: <Kbd keys="j,ArrowDown" />
    </li>
  </ul>
)
