import assert from 'node:assert/strict'
import { ItemList, render } from 'winnow-ui'
import { type Row, rowRenderers } from '../peers/rows.js'
import { largestCities } from '../support/cities.js'
import { race, type Task } from '../support/measure.js'
import type { Suite, Timing } from '../support/types.js'

const rowsOf = (count: number): Row[] =>
  largestCities(count).map(({ cityId, name, country, population, featureCode }) => ({
    value: `${cityId}`,
    label: name,
    description: `${country}, ${population.toLocaleString('en')} people`,
    icon: featureCode === 'PPLC' ? 'star' : featureCode === 'PPLA' ? 'organization' : 'location',
  }))

/** Renderers spell an apostrophe and an empty element in several ways. */
const normalize = (html: Buffer): string =>
  String(html)
    .replace(/&#(?:39|x27);/g, "'")
    .replaceAll('></path>', '/>')

const encode = (html: string): Buffer => Buffer.from(html)

async function measure(count: number, rounds: number): Promise<Timing[]> {
  const rows = rowsOf(count)
  // Up to the bytes of a response: V8 puts off joining strings until something reads them.
  const winnow = async (): Promise<Buffer> => encode(await render(<ItemList items={rows} />))
  const peers = rowRenderers(rows).map((task): Task<Buffer> => ({ ...task, work: () => encode(task.work() as string) }))
  const expected = normalize(await winnow())
  assert.equal(expected.split('<svg').length - 1, count)
  return race([{ name: 'Winnow', role: 'winnow', work: winnow }, ...peers], {
    rounds,
    calls: 20_000 / count,
    check: (html, name) => assert(normalize(html) === expected, `${name} rendered other markup`),
  })
}

export const run: Suite = async ({ rounds = 21 }) => [
  {
    title: 'Render 1,000 rows with icons',
    unit: 'ms',
    timings: await measure(1000, rounds),
    tenth: await measure(100, rounds),
    target: 0.7,
    isHeadline: true,
  },
]
