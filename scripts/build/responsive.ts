import { responsiveProps } from '../../src/components/grid/responsive-props.js'
import { type Breakpoint, between, breakpoints, down, only, up } from '../../src/theme/breakpoints.js'

const names = Object.keys(breakpoints) as Breakpoint[]

/** `@custom-media` rules such as `--up-md` and `--between-sm-lg`. */
export function declareBreakpoints(): string {
  return names
    .flatMap((name, index) => [
      `--up-${name} ${up(name)}`,
      `--down-${name} ${down(name)}`,
      `--only-${name} ${only(name)}`,
      ...names.slice(index + 1).map((wider) => `--between-${name}-${wider} ${between(name, wider)}`),
    ])
    .map((query) => `@custom-media ${query};\n`)
    .join('')
}

const rulesFor = (prefix: string): string =>
  Object.entries(responsiveProps)
    .flatMap(([prop, { property, values }]) =>
      Object.entries(values).map(([name, value]) => `&[data-${prop}~="${prefix}${name}"]{${property}:${value}}`),
    )
    .join('')

/** The rules behind the layout components' props. Each block stands twice, letter for letter, which gzip removes. */
export function declareResponsiveProps(): string {
  const by = (measure: string): string => `[data-wn-by=${measure}],:where([data-wn-by=${measure}])>.wn-grid-item`
  const sizes = names.map((name) => `.wn-container[data-size="${name}"]{max-inline-size:${breakpoints[name]}px}`)
  const blocks = names.map((name) => {
    const rules = rulesFor(`${name}:`)
    return `@media ${up(name)}{${by('viewport')}{${rules}}}@container wn-layout ${up(name)}{${by('container')}{${rules}}}`
  })
  return `${sizes.join('')}[data-wn-by],.wn-grid-item{${rulesFor('')}}${blocks.join('')}`
}
