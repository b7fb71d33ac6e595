// Prints CI's closing line from Vitest's JSON reports. A failed step with no failed test counts as one failure.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const [failedSteps, folder] = process.argv.slice(2)
const reports = readdirSync(folder).map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')))

/** @type {(field: string) => number} */
const sum = (field) => reports.reduce((total, report) => total + report[field], 0)

const passed = sum('numPassedTests')
const failed =
  sum('numFailedTests') + Number(failedSteps) - reports.filter((report) => report.numFailedTests > 0).length
console.log(`${passed} passed, ${failed} failed`)
process.exit(failed > 0 || passed === 0 ? 1 : 0)
