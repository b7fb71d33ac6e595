import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { Octicon, type OcticonProps } from 'winnow-ui'
import { race, scaled } from '../support/measure.js'
import type { Comparison, Suite } from '../support/types.js'

type Attributes = Record<string, string | number>

const octicons = createRequire(import.meta.url)('@primer/octicons') as Record<
  string,
  { toSVG(options: Attributes): string }
>
const names = Object.keys(octicons)

const pathsIn = (icons: string[]): string => icons.map((svg) => svg.match(/ d="[^"]+"/g)?.join('')).join('\n')

async function compare(title: string, rounds: number, ours: Attributes, theirs: Attributes): Promise<Comparison> {
  const props = names.map((icon) => ({ icon, ...ours }) as OcticonProps)
  const toSvg = (): string[] => names.map((name) => octicons[name]?.toSVG(theirs) ?? '')
  const expected = pathsIn(toSvg())
  const timings = await race(
    [
      { name: 'Winnow', role: 'winnow', work: () => props.map((each) => String(Octicon(each))) },
      { name: '`toSVG()`', role: 'peer', work: toSvg },
    ],
    {
      rounds,
      calls: 30,
      check(icons, name) {
        assert(pathsIn(icons) === expected, `${name} drew other paths`)
        for (const value of Object.values(theirs)) assert(icons[0]?.includes(`${value}"`), `${name} left out ${value}`)
      },
    },
  )
  return { title, unit: 'µs', timings: scaled(timings, 1000 / names.length), target: 1 }
}

export const run: Suite = async ({ rounds = 15 }) => {
  assert(!String(Octicon({ icon: 'x', 'aria-label': '"><b>' })).includes('<b>'), 'Winnow did not escape a label')
  const named = { class: 'muted', 'aria-label': 'Open issue' }
  return [
    await compare('An Octicon', rounds, {}, { height: 16 }),
    await compare('An Octicon with a size, class and label', rounds, { size: 24, ...named }, { height: 24, ...named }),
  ]
}
