import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { loadavg } from 'node:os'
import { markdownOf } from './tables.js'
import type { Section } from './types.js'

export interface Result {
  sections: Section[]
  /** The one-minute load average at the start and at the end, the benchmark's own share included. */
  load: [number, number]
}

const FOLDER = 'bench/.cache/results'
const currentLoad = (): number => loadavg()[0] ?? 0

export const markdownOfResult = ({ sections, load }: Result): string =>
  `${sections.map(markdownOf).join('\n\n')}\n\nLoad average: ${load[0].toFixed(1)} before, ${load[1].toFixed(1)} after.`

/** Runs a benchmark, prints its tables and keeps its samples. */
export async function record(name: string, run: () => Promise<Section[]>): Promise<void> {
  console.log(`\n## ${name}\n`)
  const before = currentLoad()
  const result: Result = { sections: await run(), load: [before, currentLoad()] }
  console.log(markdownOfResult(result))
  mkdirSync(FOLDER, { recursive: true })
  writeFileSync(`${FOLDER}/${name}.json`, JSON.stringify(result))
}

export function latestResult(name: string): Result | undefined {
  const path = `${FOLDER}/${name}.json`
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined
}
