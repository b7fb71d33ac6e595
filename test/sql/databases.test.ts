// One file, because PGlite takes seconds to start.
import { afterAll, beforeAll, describe } from 'vitest'
import { databaseNames, openDatabase } from './databases.js'
import { createIssues } from './issues.js'
import { describeSqlSource } from './sql-source.js'
import { describeToSql } from './to-sql.js'

describe.each(databaseNames)('on %s', (name) => {
  const database = { name }
  beforeAll(async () => createIssues(Object.assign(database, await openDatabase(name))))
  afterAll(() => database.close())

  describeToSql(database)
  describeSqlSource(database)
})
