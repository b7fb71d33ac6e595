import { readFileSync } from 'node:fs'
import { find } from './files.js'

const PRIMITIVES = 'node_modules/@primer/primitives/dist/css'

type Tokens = Map<string, string>

function readTokens(paths: string[]): Tokens {
  const css = paths.map((path) => readFileSync(path, 'utf8').replace(/\/\*[\s\S]*?\*\//g, '')).join('')
  return new Map([...css.matchAll(/(--[\w-]+):\s*([^;]+);/g)].map(([, name = '', value = '']) => [name, value]))
}

/** Primer's token names in `css`. Our own properties start with `--wn-`. */
const namesIn = (css: string): string[] => [...css.matchAll(/var\(\s*(--(?!wn-)[\w-]+)/g)].map(([, name = '']) => name)

/** `light-dark()` takes only colours, so a shadow becomes both shadows, each transparent in the other's scheme. */
function combineShadows(light: string, dark: string): string {
  const colour = /#\w+|var\(--[\w-]+\)/g
  return `${light.replace(colour, 'light-dark($&,#0000)')},${dark.replace(colour, 'light-dark(#0000,$&)')}`
}

/** Declares the tokens that `css` uses, and those they refer to. Colours follow `color-scheme`. */
export function declareTokens(css: string): string {
  const shared = readTokens(find(PRIMITIVES, /^(?!.*(themes\/|coarse|fine|viewport)).*\.css$/))
  const light = readTokens([`${PRIMITIVES}/functional/themes/light.css`])
  const dark = readTokens([`${PRIMITIVES}/functional/themes/dark.css`])

  const used = new Set(namesIn(css))
  const declarations: string[] = []
  for (const name of used) {
    const inLight = light.get(name) ?? shared.get(name)
    if (inLight === undefined) throw new Error(`A stylesheet uses ${name}, which @primer/primitives does not define.`)
    const inDark = dark.get(name) ?? inLight
    let value = inLight
    if (inLight !== inDark)
      value = /shadow/i.test(name) ? combineShadows(inLight, inDark) : `light-dark(${inLight},${inDark})`
    for (const other of namesIn(value)) used.add(other)
    declarations.push(`${name}:${value}`)
  }
  return `:root{${declarations.sort().join(';')}}`
}
