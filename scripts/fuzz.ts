// Runs the properties of test/properties for long. Usage: npm run fuzz -- [--inputs 1000000] [--seed 7] [--only SQLite]
import { parseArgs } from 'node:util'
import fc from 'fast-check'
import { parsesInLinearTime } from '../test/properties/growth.js'
import {
  agreesWithPredicate,
  parsesAnything,
  QUERIES_PER_RUN,
  toStringKeepsMeaning,
} from '../test/properties/properties.js'
import { databaseNames, openDatabase } from '../test/sql/databases.js'
import { createIssues } from '../test/sql/issues.js'

function refuse(message: string): never {
  console.error(`${message}\nUsage: npm run fuzz -- [--inputs 1000000] [--seed 7] [--only SQLite]`)
  process.exit(2)
}

function readOptions(): { inputs: number; seed: number; only?: string } {
  const text = { type: 'string' } as const
  try {
    const { values } = parseArgs({ options: { inputs: text, seed: text, only: text } })
    const inputs = Number(values.inputs ?? 1_000_000)
    const seed = Number(values.seed ?? Math.floor(Math.random() * 2 ** 31))
    if (Number.isInteger(inputs) && inputs > 0 && Number.isInteger(seed)) return { inputs, seed, only: values.only }
  } catch (error) {
    refuse((error as Error).message)
  }
  refuse('--inputs is a whole number above 0, and --seed a whole number.')
}

const { inputs, seed, only } = readOptions()

async function check<Inputs>(name: string, property: fc.IRawProperty<Inputs>, count: number, perRun: number) {
  const numRuns = Math.ceil(count / perRun)
  const start = Date.now()
  console.log(`${name}: ${(numRuns * perRun).toLocaleString('en')} inputs…`)
  const result = await fc.check(property, { seed, numRuns, endOnFailure: true })
  if (!result.failed) return console.log(`  passed in ${Math.round((Date.now() - start) / 1000)} s`)
  const { errorInstance: error, counterexample } = result
  console.error(`  FAILED in run ${result.numRuns}:`, perRun > 1 ? error : counterexample)
  process.exitCode = 1
}

async function checkDatabase(name: string, count: number): Promise<void> {
  const database = await openDatabase(name)
  try {
    await createIssues(database)
    await check(name, agreesWithPredicate(database), count, QUERIES_PER_RUN)
  } finally {
    await database.close()
  }
}

// The slow properties take a share of the inputs, so that each runs for about as long.
const checks: Record<string, () => Promise<void>> = {
  parse: () => check('parse', parsesAnything, inputs, QUERIES_PER_RUN),
  toString: () => check('toString', toStringKeepsMeaning, inputs, QUERIES_PER_RUN),
  growth: () => check('growth', parsesInLinearTime, inputs / 100, 1),
  ...Object.fromEntries(databaseNames.map((name) => [name, () => checkDatabase(name, inputs / 10)])),
}

const names = Object.keys(checks).filter((name) => only === undefined || name === only)
if (names.length === 0) refuse(`--only is one of ${Object.keys(checks).join(', ')}. PostgreSQL needs DATABASE_URL.`)
console.log(`Seed ${seed}`)
for (const name of names) await checks[name]?.()
