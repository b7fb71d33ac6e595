import type { Kysely } from 'kysely'
import { WinnowError } from '../html/error.js'
import {
  byName,
  checkLimit,
  checkName,
  checkOwner,
  checkQuery,
  SavedSearchError,
  type SavedSearchLimits,
  type SavedSearchStore,
} from '../sources/saved-searches.js'
import { fold } from '../text/fold.js'

const FORMAT = 1
const DEFAULT_TABLE = 'winnow_saved_searches'
const ID = /^[\da-f-]{36}$/

interface Row {
  id: string
  owner: string
  /** From 0 to below the limit, and unique for an owner. So the database holds the limit, without a lock. */
  slot: number
  name: string
  folded: string
  query: string
  format: number
}

export interface SqlSavedSearchesOptions extends SavedSearchLimits {
  /** The table's name. @default 'winnow_saved_searches' */
  table?: string
}

/**
 * Makes the table of `sqlSavedSearches`, unless it is there. Call it from a migration.
 *
 * @example
 * const migrations = { '004-saved-searches': { up: (db) => createSavedSearchesTable(db) } }
 */
export async function createSavedSearchesTable<Database>(
  db: Kysely<Database>,
  { table = DEFAULT_TABLE }: Pick<SqlSavedSearchesOptions, 'table'> = {},
): Promise<void> {
  const prefix = table.replaceAll('.', '_')
  await db.schema
    .createTable(table)
    .ifNotExists()
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('owner', 'text', (column) => column.notNull())
    .addColumn('slot', 'integer', (column) => column.notNull())
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('folded', 'text', (column) => column.notNull())
    .addColumn('query', 'text', (column) => column.notNull())
    .addColumn('format', 'integer', (column) => column.notNull())
    .addUniqueConstraint(`${prefix}_slot`, ['owner', 'slot'])
    .addUniqueConstraint(`${prefix}_name`, ['owner', 'folded'])
    .execute()
}

/**
 * Keeps saved searches in SQLite or PostgreSQL. Limits and unique names hold across processes.
 *
 * @example
 * const store = sqlSavedSearches(db, { limit: 50 })
 */
export function sqlSavedSearches<Database>(
  database: Kysely<Database>,
  options: SqlSavedSearchesOptions = {},
): SavedSearchStore {
  const limit = checkLimit('sqlSavedSearches', options)
  const db = database as unknown as Kysely<{ searches: Row }>
  const table = (options.table ?? DEFAULT_TABLE) as 'searches'

  async function rowsOf(owner: string): Promise<Row[]> {
    const rows = await db.selectFrom(table).selectAll().where('owner', '=', checkOwner(owner)).execute()
    const newer = rows.find(({ format }) => format > FORMAT)
    if (!newer) return rows
    throw new WinnowError(
      'sqlSavedSearches',
      `a search is stored in format ${newer.format}, and this version reads format ${FORMAT}. Upgrade winnow-ui.`,
    )
  }

  function refuseTaken(rows: Row[], name: string, id: string): void {
    if (rows.some((row) => row.id !== id && row.folded === fold(name))) throw new SavedSearchError('nameTaken')
  }

  return {
    list: async (owner) => (await rowsOf(owner)).map(({ id, name, query }) => ({ id, name, query })).sort(byName),

    async create(owner, given) {
      const search = { id: crypto.randomUUID(), name: checkName(given.name), query: checkQuery(given.query) }
      // A turn is lost only to another request's insert, of which the limit allows few.
      for (let turn = 0; turn <= 2 * limit; turn++) {
        const rows = await rowsOf(owner)
        refuseTaken(rows, search.name, search.id)
        if (rows.length >= limit) break
        const used = new Set(rows.map((row) => Number(row.slot)))
        let slot = 0
        while (used.has(slot)) slot++
        const inserted = await db
          .insertInto(table)
          .values({ ...search, owner, slot, folded: fold(search.name), format: FORMAT })
          .onConflict((conflict) => conflict.doNothing())
          .returning('id')
          .execute()
        if (inserted.length > 0) return search
      }
      throw new SavedSearchError('tooManySearches', limit)
    },

    async rename(owner, id, given) {
      const name = checkName(given)
      const rows = await rowsOf(owner)
      if (!rows.some((row) => row.id === id)) throw new SavedSearchError('searchNotFound')
      refuseTaken(rows, name, id)
      try {
        await db
          .updateTable(table)
          .set({ name, folded: fold(name) })
          .where('owner', '=', owner)
          .where('id', '=', id)
          .execute()
      } catch (error) {
        // Another request may have taken the name since. Each driver words that differently, so look again.
        refuseTaken(await rowsOf(owner).catch(() => []), name, id)
        throw error
      }
    },

    async delete(owner, id) {
      checkOwner(owner)
      if (ID.test(id)) await db.deleteFrom(table).where('owner', '=', owner).where('id', '=', id).execute()
    },
  }
}
