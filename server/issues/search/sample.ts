import { sql } from 'kysely'
import type { SqlCondition } from 'winnow-ui/sql'
import type { Store } from '../schema.js'
import { isListed } from './search.js'

const SAMPLED_ISSUES = 400
// From this share of the issues on, a scan finds enough matches sooner than an index does.
const COMMON = 0.03

export interface Sample {
  isCommon: boolean
  /** The matches are mostly among the newer issues, or none was seen. */
  isRecent: boolean
}

/** Tries a condition on issues from all over the table. `size` is the last issue's number. */
export async function sample(store: Store, size: number, condition: SqlCondition): Promise<Sample> {
  const ids = Array.from({ length: SAMPLED_ISSUES }, (_, index) => Math.ceil((index * size) / SAMPLED_ISSUES))
  // Inside `case`, the condition tempts no planner to start from one of its indexes.
  const { rows } = await sql<{ found: number; middle: number | null }>`
    select count(*) as found, cast(avg(id) as integer) as middle from issues
    where ${isListed(store, JSON.stringify(ids))} and case when ${condition} then true end`.execute(store.db)
  const { found = 0, middle } = rows[0] ?? {}
  return { isCommon: found >= COMMON * SAMPLED_ISSUES, isRecent: (middle ?? size) > size / 2 }
}
