import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { memorySavedSearches, type SavedSearchStore } from 'winnow-ui'
import { createSavedSearchesTable, sqlSavedSearches } from 'winnow-ui/sql'
import { databaseNames, openDatabase, type TestDatabase } from '../sql/databases.js'

describe.each(['memory', ...databaseNames])('saved searches in %s', (name) => {
  let database: TestDatabase | undefined
  let store: SavedSearchStore
  beforeAll(async () => {
    database = name === 'memory' ? undefined : await openDatabase(name)
    if (database) for (const _ of [1, 2]) await createSavedSearchesTable(database.db)
    store = database ? sqlSavedSearches(database.db, { limit: 3 }) : memorySavedSearches({ limit: 3 })
  }, 120_000)
  afterAll(() => database?.close())

  const codesOf = async (changes) => (await Promise.allSettled(changes)).map(({ reason }) => reason?.code ?? 'done')

  test('are listed by name, renamed and deleted, by their owner only', async () => {
    const { id } = await store.create('ada', { name: ' Week\0 10 ', query: `label:"it's" 100%` })
    await store.create('ada', { name: 'week 9', query: 'b' })
    await store.delete('grace', id)
    await store.delete('ada', '\0')
    await expect(store.rename('grace', id, 'Hers')).rejects.toMatchObject({ code: 'searchNotFound' })
    expect(await store.list('grace')).toEqual([])
    expect(await store.list('ada')).toMatchObject([{ name: 'week 9' }, { name: 'Week 10', query: `label:"it's" 100%` }])
    await store.rename('ada', id, 'WEEK 10')
    await expect(store.rename('ada', id, 'Wéek 9')).rejects.toMatchObject({ code: 'nameTaken' })
    expect((await store.list('ada'))[1].name).toBe('WEEK 10')
    await store.delete('ada', id)
    expect(await store.list('ada')).toHaveLength(1)
  })

  test('refuse what is empty or too long, and a missing owner', async () => {
    const bad = [
      [' ', 'a'],
      ['n'.repeat(101), 'a'],
      ['a', ' '],
      ['a', 'q'.repeat(4097)],
    ]
    const codes = await codesOf(bad.map(([name, query]) => store.create('bad', { name, query })))
    expect(codes).toEqual(['nameMissing', 'nameTooLong', 'queryMissing', 'queryTooLong'])
    await expect(store.list(undefined)).rejects.toThrow('owner')
  })

  test('keep to the limit and to unique names under simultaneous changes', async () => {
    const many = await codesOf([...'abcdef'].map((name) => store.create('busy', { name, query: 'x' })))
    expect(many.sort()).toEqual([...Array(3).fill('done'), ...Array(3).fill('tooManySearches')])
    const [first, second, third] = await store.list('busy')
    const renames = await codesOf([first, second].map(({ id }) => store.rename('busy', id, 'same')))
    expect(renames.sort()).toEqual(['done', 'nameTaken'])
    await store.delete('busy', third.id)
    const twins = await codesOf([1, 2].map(() => store.create('busy', { name: 'twin', query: 'x' })))
    expect(twins.sort()).toEqual(['done', 'nameTaken'])
  })

  test.skipIf(name === 'memory')('are refused in a newer format', async () => {
    await store.create('future', { name: 'a', query: 'a' })
    await database.db.updateTable('winnow_saved_searches').set({ format: 2 }).where('owner', '=', 'future').execute()
    await expect(store.list('future')).rejects.toThrow('format 2')
  })
})
