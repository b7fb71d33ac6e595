import { WinnowError } from '../html/error.js'
import { MAX_LENGTH } from '../query/scan.js'
import { fold } from '../text/fold.js'

export const MAX_NAME_LENGTH = 100

export interface SavedSearch {
  id: string
  name: string
  /** The query's text. */
  query: string
}

/** Keeps each owner's searches apart from the others'. It refuses a change by throwing a `SavedSearchError`. */
export interface SavedSearchStore {
  /** The owner's searches, by name. */
  list(owner: string): Promise<SavedSearch[]>
  create(owner: string, search: Omit<SavedSearch, 'id'>): Promise<SavedSearch>
  rename(owner: string, id: string, name: string): Promise<void>
  /** Does nothing if the owner has no such search. */
  delete(owner: string, id: string): Promise<void>
}

export interface SavedSearchLimits {
  /** The most searches for each owner. @default 100 */
  limit?: number
}

const REASONS = {
  nameMissing: 'the name is empty',
  nameTooLong: 'the name is too long',
  nameTaken: 'the owner has another search of that name',
  queryMissing: 'the query is empty',
  queryTooLong: 'the query is too long',
  tooManySearches: 'the owner has too many searches',
  searchNotFound: 'the owner has no search with that id',
}

export type SavedSearchErrorCode = keyof typeof REASONS

/** A change that a store refuses. The route shows it to the person, in their language. */
export class SavedSearchError extends Error {
  override name = 'SavedSearchError'
  readonly code: SavedSearchErrorCode
  /** The limit that the change would break. */
  readonly limit: number | undefined

  constructor(code: SavedSearchErrorCode, limit?: number) {
    super(`The search was not saved: ${REASONS[code]}${limit ? ` (the limit is ${limit})` : ''}.`)
    this.code = code
    this.limit = limit
  }
}

// The query language reads control characters as spaces, and PostgreSQL refuses NUL.
const plain = (text: string): string => `${text ?? ''}`.replace(/\p{Cc}/gu, ' ').trim()

export function checkName(given: string): string {
  const name = plain(given).replace(/ +/g, ' ')
  if (name.length > MAX_NAME_LENGTH) throw new SavedSearchError('nameTooLong', MAX_NAME_LENGTH)
  if (!fold(name).trim()) throw new SavedSearchError('nameMissing')
  return name
}

export function checkQuery(given: string): string {
  const query = plain(given)
  if (query.length > MAX_LENGTH) throw new SavedSearchError('queryTooLong', MAX_LENGTH)
  if (!query) throw new SavedSearchError('queryMissing')
  return query
}

/** A missing owner would put everyone's searches in one list. */
export function checkOwner(owner: string): string {
  if (typeof owner === 'string' && /^[^\0]{1,255}$/.test(owner)) return owner
  throw new WinnowError('SavedSearchStore', 'the owner is a string of 1 to 255 characters. Give the id of the user.')
}

export function checkLimit(component: string, { limit = 100 }: SavedSearchLimits): number {
  if (Number.isInteger(limit) && limit >= 1 && limit <= 1000) return limit
  throw new WinnowError(component, '`limit` is a whole number from 1 to 1,000.')
}

export const byName = (a: SavedSearch, b: SavedSearch): number => a.name.localeCompare(b.name, 'en', { numeric: true })

/**
 * A store that lasts as long as the process, for tests and prototypes.
 *
 * @example
 * const store = memorySavedSearches({ limit: 20 })
 */
export function memorySavedSearches(limits: SavedSearchLimits = {}): SavedSearchStore {
  const limit = checkLimit('memorySavedSearches', limits)
  const lists = new Map<string, SavedSearch[]>()
  const listOf = (owner: string): SavedSearch[] => lists.get(checkOwner(owner)) ?? []

  function freeName(owner: string, given: string, id?: string): string {
    const name = checkName(given)
    const isTaken = listOf(owner).some((other) => other.id !== id && fold(other.name) === fold(name))
    if (isTaken) throw new SavedSearchError('nameTaken')
    return name
  }

  return {
    list: async (owner) => structuredClone(listOf(owner)).sort(byName),
    async create(owner, { name, query }) {
      const search = { id: crypto.randomUUID(), name: freeName(owner, name), query: checkQuery(query) }
      if (listOf(owner).length >= limit) throw new SavedSearchError('tooManySearches', limit)
      lists.set(owner, [...listOf(owner), search])
      return { ...search }
    },
    async rename(owner, id, name) {
      const search = listOf(owner).find((each) => each.id === id)
      if (!search) throw new SavedSearchError('searchNotFound')
      search.name = freeName(owner, name, id)
    },
    async delete(owner, id) {
      const kept = listOf(owner).filter((each) => each.id !== id)
      lists.set(owner, kept)
    },
  }
}
