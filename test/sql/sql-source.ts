import { CamelCasePlugin, sql } from 'kysely'
import { beforeAll, describe, expect, test } from 'vitest'
import { CursorError } from 'winnow-ui'
import { sqlSource } from 'winnow-ui/sql'

const NAMES = ['Yorkshire', 'Newyork', 'New York', 'York', 'São Paulo', 'Tromsø', '100% a_b', "L'Aquila", 'Old-York']

async function readAll(source, query, limit) {
  const values = []
  let cursor: string | undefined
  do {
    const page = await source.search({ query, limit, cursor })
    values.push(...page.items.map(({ value }) => value))
    cursor = page.next
  } while (cursor)
  return values
}

export function describeSqlSource(database) {
  const run = (text) => sql.raw(text).execute(database.db)
  const item = (row) => ({ value: String(row.id), label: row.name })
  const places = (options = {}, table = 'places') =>
    sqlSource(database.db.selectFrom(table).selectAll(), { value: 'id', search: 'name', item, ...options })
  const labels = async (query, source = places()) =>
    (await source.search({ query, limit: 99 })).items.map(({ label }) => label)

  describe('sqlSource', () => {
    beforeAll(async () => {
      await run('create table places (id integer primary key, name text, size integer, land_name text, area float)')
      const rows = Array.from({ length: 45 }, (_, id) => ({
        id,
        name: NAMES[id] ?? `Town ${id % 4}`,
        size: [null, 1, 1, 2][id % 4],
        land_name: [null, "it's", 'Ø', 'NULL', ''][id % 5],
        area: [0.1 + 0.2, 0.3, null][id % 3],
      }))
      await database.db.insertInto('places').values(rows).execute()
    })

    test('puts exact matches first, then prefixes, word starts and the rest', async () => {
      expect(await labels('york')).toEqual(['York', 'Yorkshire', 'New York', 'Old-York', 'Newyork'])
    })

    test('keeps searches, pages and lookups apart from a raw `or` in the query', async () => {
      const query = database.db.withPlugin(new CamelCasePlugin()).selectFrom('places').selectAll()
      const either = query.where(sql`id < ${2} or id = ${4}`).where('landName', 'is not', null)
      const source = sqlSource(either, { value: 'id', search: 'name', item })
      expect(await labels('paulo', source)).toEqual(['São Paulo'])
      expect(await readAll(source, '', 1)).toEqual(['0', '1', '4'])
      expect((await source.lookup(['4', '5'])).map(({ value }) => value)).toEqual(['4'])
    })

    test('looks up an item whose value is left as the database’s number', async () => {
      const source = places({ item: (row) => ({ value: row.id, label: row.name }) })
      expect((await source.lookup(['3'])).map(({ label }) => label)).toEqual(['York'])
    })

    test.each([
      ['york new', ['New York', 'Newyork']],
      ['SAO pau', ['São Paulo']],
      ['tromso', ['Tromsø']],
      ['l’aq', ["L'Aquila"]],
      ['%', ['100% a_b']],
      ['_', ['100% a_b']],
      ['a\0', []],
    ])('finds %j', async (query, expected) => {
      expect(await labels(query)).toEqual(expected)
    })

    test('finds words across several columns', async () => {
      expect(await labels("york it's", places({ search: ['name', 'land_name'] }))).toEqual(['Newyork'])
    })

    test.each([
      [[['size', 'asc']]],
      [[['size', 'desc']]],
      [[['area', 'desc']]],
      [
        [
          ['land_name', 'asc'],
          ['size', 'desc'],
        ],
      ],
      [
        [
          ['size', 'desc'],
          ['land_name', 'desc'],
          ['area', 'asc'],
        ],
      ],
    ])('pages through ties and NULLs in the order %j', async (orderBy) => {
      const order = [...orderBy, ['id', orderBy.at(-1)[1]]].map((key) => key.join(' ')).join(', ')
      const { rows } = await run(`select id from places order by ${order}`)
      for (const limit of [1, 7]) {
        expect(await readAll(places({ orderBy }), '', limit)).toEqual(rows.map(({ id }) => String(id)))
      }
    })

    test('pages across the tiers of a search', async () => {
      const source = places({ orderBy: ['size'] })
      const whole = await readAll(source, 'o', 99)
      expect(whole).toHaveLength(43)
      expect(await readAll(source, 'o', 2)).toEqual(whole)
    })

    test('pages by keys that a driver would round', async () => {
      await run('create table exact (id integer, name text, big bigint, at timestamptz)')
      const row = (id) => `(${id}, 'n', 900719925474099${9 - id}, '2026-01-01 00:00:00.00000${9 - id}')`
      await run(`insert into exact values ${[1, 2, 3, 4].map(row)}`)
      for (const key of ['big', 'at']) {
        expect(await readAll(places({ orderBy: [key] }, 'exact'), '', 1)).toEqual(['4', '3', '2', '1'])
      }
    })

    test('neither skips nor repeats when rows come and go between pages', async () => {
      await run('create table moving (id integer, name text)')
      await run("insert into moving values (1, 'b'), (2, 'c'), (3, 'd'), (4, 'e')")
      const source = places({ orderBy: ['name'] }, 'moving')
      const { next } = await source.search({ query: '', limit: 2 })
      await run('delete from moving where id = 2')
      await run("insert into moving values (5, 'a'), (6, 'a')")
      const page = await source.search({ query: '', limit: 2, cursor: next })
      expect(page).toEqual({ items: [item({ id: 3, name: 'd' }), item({ id: 4, name: 'e' })], next: undefined })
    })

    test('refuses a cursor that is made up, damaged or from another search', async () => {
      const { next } = await places().search({ query: 'town', limit: 2 })
      const other = await places().search({ query: 'york', limit: 2 })
      const sorted = await places({ orderBy: ['name'] }).search({ query: 'town', limit: 2 })
      for (const cursor of ['2', '.', '💥.x', next.slice(1), `${next}.`, other.next, sorted.next]) {
        await expect(places().search({ query: 'town', limit: 2, cursor })).rejects.toBeInstanceOf(CursorError)
      }
    })

    test('sends no further statement once the signal aborts', async () => {
      const controller = new AbortController()
      let statements = 0
      const db = database.db.withPlugin({
        transformQuery: ({ node }) => node,
        async transformResult({ result }) {
          statements++
          controller.abort()
          return result
        },
      })
      const source = sqlSource(db.selectFrom('places').selectAll(), { value: 'id', search: 'name', item })
      const search = () => source.search({ query: 'york', limit: 9, signal: controller.signal })
      await expect(search()).rejects.toMatchObject({ name: 'AbortError' })
      await expect(search()).rejects.toMatchObject({ name: 'AbortError' })
      expect(statements).toBe(1)
    })

    test('looks up 40,000 values in the order given, and leaves out the unknown', async () => {
      const unknown = Array.from({ length: 40_000 }, (_, index) => String(index + 100))
      const odd = ['three', '03', '3.0', ' 3', '', '\0', '9'.repeat(30), '__proto__', '"]']
      expect(await places().lookup(['5', ...unknown, ...odd, '3'])).toEqual([
        { value: '5', label: 'Tromsø' },
        { value: '3', label: 'York' },
      ])
    })

    test("keeps to the query's own conditions, and to text values exactly", async () => {
      const query = database.db.withPlugin(new CamelCasePlugin()).selectFrom('places').select(['name', 'landName'])
      const source = sqlSource(query.where('id', 'in', [3, 4, 7]), {
        value: 'name',
        search: 'name',
        orderBy: ['landName'],
        item: (row) => ({ value: row.name, label: Object.keys(row).join() }),
      })
      expect(await source.lookup(['york', "L'Aquila", 'Tromsø'])).toEqual([
        { value: "L'Aquila", label: 'name,landName' },
      ])
      expect((await readAll(source, '', 1)).sort()).toEqual(["L'Aquila", 'São Paulo', 'York'])
    })

    test('says what is wrong with its set-up', () => {
      expect(() => places({ item: undefined })).toThrow('sqlSource: `item` is missing')
      const ordered = database.db.selectFrom('places').selectAll().orderBy('name')
      expect(() => sqlSource(ordered, { value: 'id', search: 'name', item })).toThrow('give `orderBy`')
    })
  })
}
