import { sql } from 'kysely'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { defineFilter, toPredicate } from 'winnow-ui/query'
import { toSql } from 'winnow-ui/sql'
import { cases, filter, mappings, selectIds, storeIssues } from './issues.js'
import { longestQueries } from './longest.js'

export function describeToSql(database) {
  const run = (text) => sql.raw(text).execute(database.db)

  async function select(table, definition, text, options = {}) {
    const where = toSql(defineFilter(definition).parse(text), { dialect: database.dialect, ...options })
    const rows = await database.db.selectFrom(table).select('id').where(where).orderBy('id').execute()
    return rows.map(({ id }) => id)
  }

  describe.each(Object.keys(mappings))('toSql over %s columns', (mapping) => {
    beforeAll(() => storeIssues(database, cases.rows))

    test.each(cases.cases)('$query selects the right rows', async ({ query, ids, timeZone = 'UTC' }) => {
      expect(await selectIds(database, query, mappings[mapping], { ...cases.context, timeZone })).toEqual(ids)
    })

    test.each([
      ['location:giessen', [6]],
      ['location:izmir', [7]],
      ['location:lodz', [5]],
      ['label:GROSSE', [9]],
      ['かっこ', [9]],
      ['c:\\temp', [9]],
      ['%', [3]],
      ['_', [4]],
      ['[a-z] OR * OR ? OR ^', []],
      ["'); OR --", []],
      ['-comments:>10', [2, 3, 7, 8]],
      ['-(fork:true OR location:norway)', [4, 6, 7, 8]],
      ['comments:>9.5 comments:<3000000000', [1, 3, 4, 5, 6, 9]],
      ['no:label', [4]],
    ])('%s selects the right rows', async (query, ids) => {
      expect(await selectIds(database, query, mappings[mapping])).toEqual(ids)
    })

    // PGlite takes a minute over these on plain columns. A PostgreSQL server has the same limits, and runs both.
    const longest = test.skipIf(database.name === 'PGlite' && mapping === 'plain')
    longest.each(Object.keys(longestQueries))('the longest query of %s stays within the limits', async (name) => {
      const query = filter.parse(longestQueries[name])
      expect(query.problems).toEqual([])
      const ids = cases.rows.filter(toPredicate(query, cases.context)).map(({ id }) => id)
      expect(await selectIds(database, query.text, mappings[mapping])).toEqual(ids)
    })
  })

  describe('toSql', () => {
    beforeAll(() => storeIssues(database, cases.rows))

    test('needs only the dialect where fields are columns', async () => {
      expect(await selectIds(database, 'cafe state:closed location:sao', undefined, {})).toEqual([3])
    })

    test('finds a word in any text field, but no phrase across two', async () => {
      const definition = { text: ['title', 'location'] }
      expect(await select('issues', definition, 'tromso help')).toEqual([2])
      expect(await select('issues', definition, 'user_id')).toEqual([4])
      expect(await select('issues', definition, '"help tromso" OR helptromso OR help─tromso')).toEqual([])
    })

    test('searches a many-to-many field as free text', async () => {
      const options = { fields: mappings.plain }
      expect(await select('issues', { text: ['title', 'labels'] }, 'first -help', options)).toEqual([7])
    })

    test("takes the app's own expression, cases or function, and keeps their NULL rows when negated", async () => {
      const qualifiers = {
        twice: { type: 'number', field: (row) => row.comments * 2 },
        is: { type: 'choice', choices: ['Busy', 'free'] },
        involves: { type: 'lookup' },
      }
      const fields = {
        twice: sql`comments + comments`,
        is: { cases: { Busy: sql`comments > 100 or comments = 12`, free: sql`assignee is null` } },
        involves: (asked) => sql`author = ${asked.values[0]} or assignee = ${asked.values[0]}`,
      }
      const ids = (text) => select('issues', { qualifiers }, text, { fields, me: 'Mary' })
      expect(await ids('twice:20')).toEqual([3])
      expect(await ids('-is:busy')).toEqual([2, 3, 4, 7, 8])
      expect(await ids('is:busy,free twice:<30')).toEqual([1, 2])
      expect(await ids('-involves:@me')).toEqual([1, 2, 3, 4, 6, 7])
    })

    test('a lookup on a column of numbers takes any text', async () => {
      const definition = { qualifiers: { number: { type: 'lookup', field: 'id' } } }
      for (const id of ['id', { column: 'id', folded: true }]) {
        expect(await select('issues', definition, 'number:3,three', { fields: { id } })).toEqual([3])
      }
    })

    test('a fraction matches a `real` column that holds it only roughly, and an integer column is not rounded to it', async () => {
      await run('create table scores (id integer, score real)')
      await run('insert into scores values (1, 0.1), (2, 1.1), (3, null)')
      const definition = { qualifiers: { score: { type: 'number' }, id: { type: 'number' } } }
      expect(await select('scores', definition, 'score:0.1')).toEqual([1])
      expect(await select('scores', definition, 'score:0.1..1.1')).toEqual([1, 2])
      expect(await select('scores', definition, '-score:>1.1')).toEqual([1, 2, 3])
      expect(await select('scores', definition, 'id:1.4 OR id:>2.6')).toEqual([3])
    })

    test('reads days, Unix seconds and milliseconds in the time zone', async () => {
      await run('create table stamps (id integer, day date, seconds integer, millis bigint)')
      await run(`insert into stamps values (1, '2026-03-03', 1772578799, 1772578799999),
        (2, '2026-03-04', 1772578800, 1772578800000), (3, '2026-03-05', 1772665200, 1772665200000)`)
      for (const [column, dates] of Object.entries({ day: 'days', seconds: 'seconds', millis: 'milliseconds' })) {
        const options = { fields: { on: { column, dates } }, timeZone: 'Europe/Oslo' }
        const ids = (text) => select('stamps', { qualifiers: { on: { type: 'date' } } }, text, options)
        expect(await ids('on:2026-03-04')).toEqual([2])
        expect(await ids('on:<9000')).toEqual([1, 2, 3])
      }
    })

    test('folds decomposed accents, ligatures and line ends without a folded column', async () => {
      await run('create table notes (id integer, body text)')
      const bodies = ['Cafe\u0301 noir', 'OFﬁCE\nhours', 'ＷＩＤＥ ΟΔΌΣ', 'Ёлка й', 'hy\u00adphen']
      await database.db
        .insertInto('notes')
        .values(bodies.map((body, id) => ({ id, body })))
        .execute()
      const queries = ['"cafe noir"', '"office hours"', 'wide οδος', 'елка -и', 'hyphen']
      for (const [id, text] of queries.entries()) expect(await select('notes', { text: ['body'] }, text)).toEqual([id])
    })

    test('sends what was typed as parameters only', () => {
      const query = filter.parse('secret1 label:secret2 location:secret3 comments:4242 created:1987')
      for (const fields of Object.values(mappings)) {
        const where = toSql(query, { dialect: database.dialect, fields })
        expect(database.db.selectFrom('issues').where(where).compile().sql).not.toMatch(/secret|4242|1987/)
      }
    })

    test('lets indexes serve dates, numbers, folded values and free text', async () => {
      const isSqlite = database.dialect === 'sqlite'
      const columns = ['created', 'comments', 'author_folded']
      const trx = await database.db.startTransaction().execute()
      onTestFinished(() => trx.rollback().execute())
      for (const column of columns) await sql.raw(`create index by_${column} on issues (${column})`).execute(trx)
      if (!isSqlite) {
        await sql`create extension if not exists pg_trgm`.execute(trx)
        const { rows } = await sql`select extnamespace::regnamespace::text as home from pg_extension
          where extname = 'pg_trgm'`.execute(trx)
        await sql
          .raw(`create index by_trigram on issues using gin (title_folded ${rows[0].home}.gin_trgm_ops)`)
          .execute(trx)
        await sql`set local enable_seqscan = off`.execute(trx)
      }
      const plans = []
      for (const text of ['created:2026-03', 'comments:10..20', 'author:Ada', 'login']) {
        const where = toSql(filter.parse(text), { dialect: database.dialect, fields: mappings.folded })
        const explain = sql.raw(isSqlite ? 'explain query plan' : 'explain')
        plans.push(JSON.stringify((await sql`${explain} select * from issues where ${where}`.execute(trx)).rows))
      }
      const indexes = [...columns.map((column) => `by_${column}`), isSqlite ? 'INTEGER PRIMARY KEY' : 'by_trigram']
      expect(plans).toEqual(indexes.map((index) => expect.stringContaining(index)))
    })

    test.runIf(database.name === 'SQLite')('reads each way that SQLite writes a time', async () => {
      const times = ['2026-03-04', '2026-03-04 00:00:00', '2026-03-04T23:59:59.999Z', '2026-03-05T08:00:00+09:00']
      const others = ['2026-03-05', '2026-03-03 23:59:59', '2026-03-04T20:00:00-05:00', '']
      await run('create table times (id integer, at datetime)')
      await database.db
        .insertInto('times')
        .values([...times, ...others].map((at, id) => ({ id, at })))
        .execute()
      expect(await select('times', { qualifiers: { at: { type: 'date' } } }, 'at:2026-03-04')).toEqual([0, 1, 2, 3])
    })
  })
}
