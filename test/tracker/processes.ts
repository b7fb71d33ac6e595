import { describe, expect, test } from 'vitest'
import { newDatabase, numbersIn, openIssue, post, textAt } from './support.js'

const countOf = async (database, table) => Number((await database.rows(`select count(*) as n from ${table}`))[0].n)

export function describeProcesses(dialect, shared) {
  describe('starting and stopping', () => {
    test('a killed load leaves nothing, and of two processes that start together one loads', async () => {
      const database = await newDatabase(dialect)
      const killed = database.start(['--issues=30000'])
      await killed.prints(/Loading generated issues: 6,000 of 30,000/)
      await killed.stop('SIGKILL')
      expect([await countOf(database, 'issues'), await countOf(database, 'people')]).toEqual([0, 0])

      const pair = [database.start(['--issues=3000']), database.start(['--issues=3000'])]
      await Promise.all(pair.map((demo) => demo.ready()))
      expect(pair.filter((demo) => demo.output().includes('3,000 of 3,000'))).toHaveLength(1)
      expect(await countOf(database, 'issues')).toBe(3000)
      const titles = 'select title, author from issues where id in (1, 77, 3000) order by id'
      expect(await database.rows(titles)).toEqual(await shared.database.rows(titles))
      await Promise.all(pair.map((demo) => demo.stop()))
    })

    test('two processes can migrate an empty database together, and a larger load keeps what was written', async () => {
      const database = await newDatabase(dialect)
      const pair = [database.start(['--issues=0']), database.start(['--issues=0'])]
      const [origin] = await Promise.all(pair.map((demo) => demo.ready()))
      expect(await openIssue(origin, { title: 'Mine from before' })).toBe(1)

      const larger = database.start(['--issues=20,500'])
      await larger.ready()
      expect(await openIssue(origin, { title: 'Mine from after' })).toBe(20_502)
      expect(numbersIn(await textAt(`${origin}/issues?q=mine`))).toEqual([20_502, 1])
      // "the" is now in enough titles to be sought row by row, and counting stops early.
      const page = await textAt(`${origin}/issues?q=the`)
      const newest = await database.rows(
        "select id from issues where folded like '%the%' order by created desc limit 25",
      )
      expect(numbersIn(page)).toEqual(newest.map(({ id }) => id))
      expect(page).toContain('1,000+ issues')
      await Promise.all([larger, ...pair].map((demo) => demo.stop()))
    })

    test('after a kill during writes, each acknowledged one is there, and none is half there', async () => {
      const victim = shared.database.start()
      const origin = await victim.ready()
      expect(victim.output()).not.toContain('Loading')
      const acknowledged = []
      async function write() {
        for (;;) {
          const fields = { title: 'Survivor', labels: ['bug', 'docs'], assignees: 'sample-user' }
          const answer = await post(`${origin}/issues/new`, fields).catch(() => undefined)
          if (!answer) return
          if (acknowledged.push(Number(answer.headers.get('Location').split('/').pop())) === 40) victim.stop('SIGKILL')
        }
      }
      await Promise.all(Array.from({ length: 8 }, write))

      const restarted = shared.database.start()
      expect(await textAt(`${await restarted.ready()}/issues/${acknowledged.at(-1)}`)).toContain('Survivor')
      const parts = ['issue_labels', 'issue_assignees', 'events'].map(
        (table) => `(select count(*) from ${table} where issue_id = issues.id)`,
      )
      const rows = await shared.database.rows(
        `select id, ${parts.join(' + ')} as parts from issues where title = 'Survivor'`,
      )
      expect(rows.map(({ id }) => id)).toEqual(expect.arrayContaining(acknowledged))
      expect(new Set(rows.map(({ parts }) => Number(parts)))).toEqual(new Set([6]))
      await restarted.stop()
    })

    test('it refuses a database from a newer version', async () => {
      await shared.database.rows("insert into kysely_migration values ('9999_later', '2999-01-01') returning name")
      const demo = shared.database.start()
      const status = await demo.exited
      await shared.database.rows("delete from kysely_migration where name = '9999_later' returning name")
      expect([status, demo.output()]).toEqual([1, expect.stringContaining('newer version')])
    })
  })
}
