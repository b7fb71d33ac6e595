// SQLite's statistics do not say how common a word, a label or a range is, so this measures before it chooses an index.
import { type RawBuilder, sql } from 'kysely'
import { fold, type GroupNode, type QualifierNode, type Query, type QueryNode } from 'winnow-ui/query'
import { type SqlCondition, type SqlField, toSql } from 'winnow-ui/sql'
import type { Store } from '../schema.js'
import { isInState } from '../states.js'
import { TITLE_END } from '../term-index.js'
import { joined, termOf, termQuery, wordQuery } from './fts-queries.js'
import { sample } from './sample.js'
import { FIELDS, type Lookup, type Numbers, type Scope, type Search, scanFor } from './search.js'

const MOST_PARTS = 8
const MOST_PROBES = 24
const PROBED_MATCHES = 500
// Reading an issue costs about as much as this many steps through an index.
const STEPS_FOR_A_ROW = 10

/** Issues among which are all the matches. If they are exact, there are no others among them. */
interface Candidates extends Lookup {
  /** They come lowest number first, so the first few tell how many there are. */
  isAscending?: boolean
  /** If they are a union, its statements. */
  members?: Numbers[]
}

// The plus keeps SQLite from a column's index.
const UNINDEXED: Record<string, SqlField> = {
  ...FIELDS,
  author: { column: sql`+issues.author`, folded: true },
  milestone: { column: sql`+issues.milestone`, folded: true },
}

const fromFts = (table: 'issue_terms' | 'issue_search', query: string): Candidates => ({
  numbers: sql`select rowid as id from ${sql.table(table)}(${query})`,
  isExact: true,
  isAscending: true,
})

/** A union of unions stays one level deep: SQLite's parser overflows at about six. */
function union(parts: Candidates[]): Candidates {
  const members = parts.flatMap((part) => part.members ?? [part.numbers])
  const all = sql.join(
    members.map((member) => sql`select id from (${member})`),
    sql` union all `,
  )
  return { numbers: sql`select distinct id from (${all})`, isExact: parts.every(({ isExact }) => isExact), members }
}

/** One or two characters start a trigram, unless they end the title. */
function withShortWord(word: string): Candidates {
  const last = `${word}\u{10ffff}\u{10ffff}`
  const inside = sql`select doc as id from issue_trigrams where term >= ${word} and term <= ${last}`
  return union([{ numbers: inside, isExact: true }, fromFts('issue_terms', termOf(TITLE_END, word))])
}

export function searchSqlite(store: Store, { me, now, size, readsAll }: Scope): Search {
  const where = (query: Query, fields = FIELDS): SqlCondition => toSql(query, { me, now, dialect: 'sqlite', fields })
  const numberFrom = async (statement: RawBuilder<{ found: number }>): Promise<number> =>
    (await statement.execute(store.db)).rows[0]?.found ?? 0

  const estimate = ({ numbers, isAscending }: Candidates, most: number): Promise<number> =>
    numberFrom(
      isAscending
        ? sql`select iif(count(*) < ${PROBED_MATCHES}, count(*), count(*) * ${size} / max(id)) as found
            from (${numbers} limit ${PROBED_MATCHES})`
        : sql`select count(*) as found from (${numbers} limit ${Math.ceil(most)})`,
    )

  /** Of sets that each hold all the matches, the smallest, or what two full-text searches of like size share. */
  async function narrowest(parts: Candidates[], isComplete: boolean): Promise<Candidates | undefined> {
    const sizes: number[] = []
    for (const part of parts.length > 1 ? parts : []) sizes.push(await estimate(part, Math.min(size, ...sizes)))
    const least = Math.min(...sizes)
    if (isComplete && parts.every(({ isAscending }) => isAscending) && Math.max(...sizes) < least * STEPS_FOR_A_ROW) {
      const numbers = sql`${sql.join(
        parts.map((part) => part.numbers),
        sql` intersect `,
      )} order by 1`
      return { numbers, isExact: parts.every(({ isExact }) => isExact) }
    }
    const best = parts[Math.max(0, sizes.indexOf(least))]
    return best && { ...best, isExact: false }
  }

  function candidatesFor(query: Query): Promise<Candidates | undefined> {
    const alone = ({ start, end }: QualifierNode): SqlCondition =>
      where(query.filter.parse(query.text.slice(start, end)))
    let probes = 0

    /** A group's terms are one search of their index, and so are its words. */
    async function partsOf({ type, children }: GroupNode): Promise<(Candidates | undefined)[]> {
      const terms = children.filter((child) => termQuery(child, me, 1))
      const words = children.flatMap((child) => wordQuery(child) ?? [])
      const others = children.filter((child) => !terms.includes(child) && !wordQuery(child))
      const parts: (Candidates | undefined)[] = []
      if (terms.length > 0) parts.push(await visit({ type, children: terms }))
      if (words.length > 0) parts.push(fromFts('issue_search', joined(type, words)))
      // Each range has an index behind the state too.
      const state = children.find(
        (child): child is QualifierNode => type === 'and' && child.type === 'qualifier' && child.key === 'state',
      )
      for (const child of others) {
        parts.push(parts.length < MOST_PARTS && probes++ < MOST_PROBES ? await visit(child, state) : undefined)
      }
      return parts
    }

    async function visit(node: QueryNode, state?: QualifierNode): Promise<Candidates | undefined> {
      const terms = termQuery(node, me)
      if (terms) return fromFts('issue_terms', terms)
      if (node.type === 'not') return undefined
      if (node.type === 'text') {
        const [long, word] = [wordQuery(node), fold(node.text)]
        return long ? fromFts('issue_search', long) : word ? withShortWord(word) : undefined
      }
      if (node.type === 'qualifier') {
        return { numbers: scanFor(state ? sql`${alone(state)} and ${alone(node)}` : alone(node)), isExact: true }
      }
      const parts = await partsOf(node)
      const found = parts.filter((part) => part !== undefined)
      if (parts.length <= 1) return parts[0]
      if (node.type === 'or') return found.length < parts.length ? undefined : union(found)
      return narrowest(found, found.length === parts.length)
    }

    return visit(query.tree)
  }

  return {
    // For any other order, the index on the author or the milestone would mean sorting all of their issues.
    where: (query, column) =>
      where(
        query,
        column === 'created' && (isInState(query, 'open') || isInState(query, 'closed')) ? FIELDS : UNINDEXED,
      ),

    async matches(query) {
      const isSampled = !readsAll && !termQuery(query.tree, me) && !wordQuery(query.tree)
      const { isCommon = false, isRecent = false } = isSampled ? await sample(store, size, where(query)) : {}
      const candidates = isCommon ? undefined : await candidatesFor(query)
      if (!candidates) return { numbers: scanFor(where(query)), isExact: false }
      if (candidates.isExact) return candidates
      // `cross join` keeps the candidates in the outer loop.
      const numbers = sql`select issues.id from (${candidates.numbers}) as candidates
        cross join issues on issues.id = candidates.id where ${where(query)}
        ${candidates.isAscending && isRecent ? sql`order by candidates.id desc` : sql``}`
      return { numbers, isExact: false }
    },
  }
}
