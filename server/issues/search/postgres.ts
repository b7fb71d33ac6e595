// PostgreSQL's statistics tell it how common each term is, so it mostly chooses among the indexes by itself.
import { sql } from 'kysely'
import type { Query, QueryNode } from 'winnow-ui/query'
import { type SqlCondition, type SqlField, type SqlTest, toSql } from 'winnow-ui/sql'
import type { Store } from '../schema.js'
import { TERM_LETTERS } from '../term-index.js'
import { sample } from './sample.js'
import { FIELDS, type Scope, type Search, scanFor } from './search.js'

// PostgreSQL refuses a longer term. No name comes near it.
const LONGEST_TERM = 2000

function hasTerm(test: SqlTest): SqlCondition {
  const terms = (test.type === 'equals' ? test.values.filter(Boolean) : [''])
    .filter((value) => Buffer.byteLength(value) <= LONGEST_TERM)
    .map((value) => `'${TERM_LETTERS[test.key]}${value.replace(/['\\]/g, '$&$&')}'`)
  return terms.length > 0 ? sql`issue_terms.terms @@ cast(${terms.join(' | ')} as tsquery)` : sql`false`
}

const LINKS: Record<string, SqlField> = { ...FIELDS, label: hasTerm, assignee: hasTerm }
const TERMS: Record<string, SqlField> = { ...LINKS, state: hasTerm, author: hasTerm, milestone: hasTerm }

function keysIn(node: QueryNode): string[] {
  if (node.type === 'text') return ['title']
  if (node.type === 'not') return keysIn(node.child)
  if (node.type !== 'qualifier') return node.children.flatMap(keysIn)
  return node.values.map(({ meaning }) => (meaning.type === 'presence' ? meaning.key : node.key))
}

// One label or assignee is a range of its own table's index, which joins more cheaply than the terms do.
const hasSeveralLinks = (keys: string[]): boolean =>
  keys.filter((key) => key === 'label' || key === 'assignee').length > 1

export function searchPostgres(store: Store, { me, now, size, readsAll }: Scope): Search {
  const condition = (query: Query, fields: Record<string, SqlField>): SqlCondition =>
    toSql(query, { me, now, dialect: 'postgres', fields })

  const where = (query: Query): SqlCondition =>
    hasSeveralLinks(keysIn(query.tree))
      ? sql`exists (select from issue_terms where issue_id = issues.id and ${condition(query, LINKS)})`
      : condition(query, FIELDS)

  // `offset 0` keeps this a look-up for each issue.
  const isCommon = async (query: Query): Promise<boolean> => {
    const test = sql<boolean>`exists (select from issue_terms where issue_id = issues.id and ${condition(query, LINKS)} offset 0)`
    return !readsAll && (await sample(store, size, test)).isCommon
  }

  return {
    where,
    async matches(query) {
      const keys = keysIn(query.tree)
      const isExact = keys.every((key) => TERM_LETTERS[key])
      const scan = scanFor(where(query))
      // One field, with or without the state, has an index of its own.
      if (keys.filter((key) => key !== 'state').length <= 1) return { numbers: scan, isExact: false }
      if ((isExact || hasSeveralLinks(keys)) && !(await isCommon(query))) {
        const found = isExact ? sql`select issue_id as id from issue_terms where ${condition(query, TERMS)}` : scan
        // Behind `materialized`, a limit does not tempt the planner into a scan that it hopes will end early.
        return { numbers: sql`with found as materialized (${found}) select id from found`, isExact: true }
      }
      // The planner expects matches to be spread evenly, but those of a date lie together.
      const date = keys.find((key) => key === 'created' || key === 'updated')
      return { numbers: date ? sql`${scan} order by ${sql.ref(date)} desc` : scan, isExact: false }
    },
  }
}
