import { readFileSync } from 'node:fs'
import { write } from './files.js'

interface PrimerIcon {
  heights: Record<string, { width: number; path: string }>
}

/** Turns Primer's icon data into one typed table. */
export function buildOcticons(): void {
  const data: Record<string, PrimerIcon> = JSON.parse(
    readFileSync('node_modules/@primer/octicons/build/data.json', 'utf8'),
  )
  const table = Object.entries(data).map(([name, { heights }]) => [
    name,
    Object.entries(heights).map(([height, { width, path }]) => ({ width, height: Number(height), body: path })),
  ])
  const names = Object.keys(data).map((name) => `'${name}'`)
  write(
    'src/generated/octicons.ts',
    `export type OcticonName = ${names.join(' | ')}
export const octicons: Record<OcticonName, { width: number; height: number; body: string }[]> = ${JSON.stringify(Object.fromEntries(table))}\n`,
  )
}
