import { type Kysely, type Migration, Migrator } from 'kysely'
import { StartError } from '../start-error.js'

/** Runs the migrations that a database lacks, in the order of their names, all or none. */
export async function migrate<Schema>(db: Kysely<Schema>, migrations: Record<string, Migration>): Promise<void> {
  const { error } = await new Migrator({ db, provider: { getMigrations: async () => migrations } }).migrateToLatest()
  if (!error) return
  const unknown = /previously executed migration (\S+) is missing/.exec(String(error))?.[1]
  throw unknown ? new StartError(`It was written by a newer version of the demo (migration ${unknown}).`) : error
}
