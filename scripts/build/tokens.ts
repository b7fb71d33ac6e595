import { readFileSync } from 'node:fs'
import type { ThemeName } from '../../src/theme/themes.js'
import { branded, shades } from './brand.js'
import { find } from './files.js'

const PRIMITIVES = 'node_modules/@primer/primitives/dist/css'
const THEMED = '[data-light-theme],[data-dark-theme],.wn-theme'

type Tokens = Map<string, string>
type Scheme = 'light' | 'dark'

function readTokens(paths: string[]): Tokens {
  const css = paths.map((path) => readFileSync(path, 'utf8').replace(/\/\*[\s\S]*?\*\//g, '')).join('')
  return new Map([...css.matchAll(/(--[\w-]+):\s*([^;]+);/g)].map(([, name = '', value = '']) => [name, value]))
}

const readTheme = (name: ThemeName): Tokens =>
  readTokens([`${PRIMITIVES}/functional/themes/${name.replaceAll('_', '-')}.css`])

const shared = readTokens(find(PRIMITIVES, /^(?!.*(themes\/|coarse|fine|viewport)).*\.css$/))
const base = { light: readTheme('light'), dark: readTheme('dark') }

const PRIMER_TOKEN = /var\(\s*(--(?!wn-)[\w-]+)\s*\)?/g
const namesIn = (css: string): string[] => [...css.matchAll(PRIMER_TOKEN)].map(([, name = '']) => name)
const isShadow = (name: string): boolean => /shadow/i.test(name)

function lookUp(theme: Tokens, name: string): string {
  const value = theme.get(name) ?? shared.get(name)
  if (value === undefined) throw new Error(`A stylesheet uses ${name}, which @primer/primitives does not define.`)
  return value
}

/** A token's value in a theme, with the references that `keep` turns down written out. */
function expand(theme: Tokens, name: string, keep: (name: string) => boolean): string {
  return lookUp(theme, name).replace(PRIMER_TOKEN, (reference, other: string) =>
    keep(other) && !isShadow(name) ? reference : expand(theme, other, keep),
  )
}

/** One scheme's part of a token. `light-dark()` takes only colours, so a shadow is transparent in the other scheme. */
function half(name: string, scheme: Scheme, value: string): string {
  if (!isShadow(name)) return value
  return value.replace(/#\w+/g, scheme === 'light' ? 'light-dark($&,#0000)' : 'light-dark(#0000,$&)')
}

const join = (name: string, light: string, dark: string): string =>
  isShadow(name) ? `${light},${dark}` : `light-dark(${light},${dark})`

/** Declares the tokens that `css` uses. One of them that Primer derives from another still follows that one. */
export function declareTokens(css: string): string {
  const used = new Set(namesIn(css))
  const declarations = [...used].sort().map((name) => {
    const light = expand(base.light, name, (other) => used.has(other))
    const dark = expand(base.dark, name, (other) => used.has(other))
    const value = light === dark ? light : join(name, half(name, 'light', light), half(name, 'dark', dark))
    return `${name}:${branded(name, value)}`
  })
  const brand = Object.entries(shades).map(([name, value]) => `${name}:${value}`)
  return `:where(:root,${THEMED}){${[...brand, ...declarations].join(';')}}`
}

/**
 * Declares where a theme differs from the base theme of its scheme. It fills only that scheme's slot in each token, so
 * that any light theme pairs with any dark one, and the slots are inherited until an element names another theme.
 */
export function declareTheme(css: string, themeName: ThemeName): string {
  const scheme: Scheme = themeName.startsWith('dark') ? 'dark' : 'light'
  const theme = readTheme(themeName)
  const used = new Set(namesIn(css))
  const valueIn = (tokens: Tokens, name: string): string => expand(tokens, name, (other) => used.has(other))
  const slot = (side: Scheme, name: string): string => `--wn-${side}${name.slice(1)}`
  const slotOrBase = (side: Scheme, name: string): string =>
    `var(${slot(side, name)},${half(name, side, valueIn(base[side], name))})`

  const changed = [...used].sort().filter((name) => valueIn(theme, name) !== valueIn(base[scheme], name))
  const rule = (selector: string, declare: (name: string) => string): string =>
    `${selector}{${changed.map(declare).join(';')}}`
  return [
    rule(THEMED, (name) => `${name}:${branded(name, join(name, slotOrBase('light', name), slotOrBase('dark', name)))}`),
    rule(`:where([data-${scheme}-theme])`, (name) => `${slot(scheme, name)}:initial`),
    rule(
      `[data-${scheme}-theme=${themeName}]`,
      (name) => `${slot(scheme, name)}:${half(name, scheme, valueIn(theme, name))}`,
    ),
  ].join('')
}
