import type { IssueSources } from '../../../fragments/issues.js'
import type { Store } from '../schema.js'

/** What each group of routes works with. */
export interface Services {
  store: Store
  /** The current user's login. */
  me: string
  sources: IssueSources
}
