import { ExpressionWrapper, type SelectQueryBuilder, sql } from 'kysely'
import { WinnowError } from '../html/error.js'
import { CursorError } from '../sources/cursor-error.js'
import type { Item, SearchRequest, SearchResult, Source } from '../sources/types.js'
import { wordsOf } from '../text/match.js'
import { type Position, readCursor, writeCursor } from './cursor.js'
import { keyAsText, rangesAfter, type SortKey } from './keyset.js'
import { ALWAYS, all, toExpression, toMapping } from './logic.js'
import { lookUpRows } from './lookup.js'
import { rankedTiers } from './tiers.js'
import type { SqlColumn, SqlCondition, SqlDialect, SqlText } from './types.js'

export interface SqlSourceOptions<Row> {
  /** The column that identifies a row. It is unique and never NULL. */
  value: SqlColumn
  /**
   * The columns to find words in; the first one ranks the matches. For a search of your own, a function from the
   * folded words to conditions that share no row, best first.
   */
  search: SqlColumn | SqlText | readonly (SqlColumn | SqlText)[] | ((words: string[]) => SqlCondition[])
  /** The order of equally good matches. */
  orderBy?: readonly (SqlColumn | readonly [SqlColumn, 'asc' | 'desc'])[]
  /** The unique column that settles ties in `orderBy`. @default value */
  tieBreaker?: SqlColumn
  /** Makes an item of a row. Its `value` is the row's `value` column, as text. */
  item: (row: Row) => Item
}

const isList = (given: unknown): given is readonly unknown[] => Array.isArray(given)

/** Tells the databases apart by how the query writes a parameter. */
function dialectOf<DB, Table extends keyof DB, Row>(query: SelectQueryBuilder<DB, Table, Row>): SqlDialect {
  const probe = query.where(sql<boolean>`winnow_probe(${0})`).compile()
  return probe.sql.includes('winnow_probe($') ? 'postgres' : 'sqlite'
}

function sortKeys<Row>({ orderBy = [], value, tieBreaker = value }: SqlSourceOptions<Row>): SortKey[] {
  const pairs = orderBy.map((key) => (isList(key) ? key : ([key, 'asc'] as const)))
  // Ties run the way the last key does, so that one index, read forwards or backwards, serves the whole order.
  const [lastColumn, lastDirection = 'asc'] = pairs.at(-1) ?? []
  if (lastColumn !== tieBreaker) pairs.push([tieBreaker, lastDirection])
  return pairs.map(([column, direction]) => ({ column: toExpression(column), direction }))
}

/** PostgreSQL's class 22, "data exception": here, a key that is not of its column's type. */
const isBadValue = (error: unknown): boolean => /^22...$/.test(String((error as { code?: unknown } | null)?.code))

/**
 * A source over the rows of a Kysely query, on SQLite or PostgreSQL. Exact and prefix matches come first. Pages
 * follow a keyset, so ties, NULLs and rows that are added meanwhile neither skip nor repeat a row.
 *
 * @example
 * const people = sqlSource(db.selectFrom('people').select(['login', 'name']), {
 *   value: 'login',
 *   search: ['name', 'login'],
 *   orderBy: ['name'],
 *   item: (person) => ({ value: person.login, label: person.name }),
 * })
 */
export function sqlSource<DB, Table extends keyof DB, Row>(
  select: SelectQueryBuilder<DB, Table, Row>,
  options: SqlSourceOptions<Row>,
): Source {
  for (const name of ['value', 'search', 'item'] as const) {
    if (!options?.[name]) throw new WinnowError('sqlSource', `\`${name}\` is missing. Give value, search and item.`)
  }
  const { where, orderBy, limit, offset } = select.toOperationNode()
  if (orderBy || limit || offset) {
    throw new WinnowError('sqlSource', 'the query has its own order or limit. Take it out, and give `orderBy`.')
  }

  // Kysely joins conditions with a bare `and`, which a raw `a or b` would escape.
  const query = where ? select.clearWhere().where(sql<boolean>`(${new ExpressionWrapper(where.where)})`) : select
  const { search, item } = options
  const dialect = dialectOf(query)
  const keys = sortKeys(options)
  // No underscores, which CamelCasePlugin would rewrite.
  const aliases = keys.map((_, index) => `winnowkey${index}`)
  const ordered = keys.reduce(
    (builder, key) => builder.orderBy(key.column, key.direction),
    query.select(keys.map((key, index) => sql`${keyAsText(key, dialect)}`.as(aliases[index] as string))),
  )

  function tiersOf(words: string[]): SqlCondition[] {
    if (words.length === 0) return [ALWAYS]
    if (typeof search === 'function') return search(words).map((condition) => sql`(${condition})`)
    const columns = isList(search) ? search : [search]
    return rankedTiers(columns.map(toMapping<SqlText>), words, dialect)
  }

  async function readPage(words: string[], after: Position | undefined, count: number, signal?: AbortSignal) {
    const found: { row: Record<string, unknown>; tier: number }[] = []
    for (const [tier, condition] of tiersOf(words).entries()) {
      if (after && tier < after.tier) continue
      const ranges = tier === after?.tier ? rangesAfter(keys, after.keys, dialect) : [ALWAYS]
      for (const range of ranges) {
        const rest = ordered.where(all([condition, range])).limit(count - found.length)
        const rows = await rest.execute().catch((error: unknown) => {
          throw range !== ALWAYS && isBadValue(error) ? new CursorError() : error
        })
        signal?.throwIfAborted()
        for (const row of rows) found.push({ row: row as Record<string, unknown>, tier })
        if (found.length >= count) return found
      }
    }
    return found
  }

  function toItem(row: Record<string, unknown>): Item {
    for (const alias of aliases) delete row[alias]
    return item(row as Row)
  }

  return {
    async search({ query: text, limit, cursor, signal }: SearchRequest): Promise<SearchResult> {
      signal?.throwIfAborted()
      const words = wordsOf(text)
      const scope = words.join(' ')
      const after = cursor ? readCursor(cursor, scope, keys.length) : undefined
      const size = Math.max(0, Math.min(Math.floor(limit), 2 ** 31))
      const found = await readPage(words, after, size + 1, signal)
      const last = found.length > size ? found[size - 1] : undefined
      const next =
        last && writeCursor({ tier: last.tier, keys: aliases.map((alias) => last.row[alias] as string) }, scope)
      return { items: found.slice(0, size).map(({ row }) => toItem(row)), next }
    },
    async lookup(values: readonly string[]): Promise<Item[]> {
      const rows = await lookUpRows(query, toExpression(options.value), values, dialect)
      const byValue = new Map(rows.map((row) => item(row)).map((each) => [String(each.value), each]))
      return values.flatMap((value) => byValue.get(value) ?? [])
    },
  }
}
