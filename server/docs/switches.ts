import type { Context } from 'hono'
import { getCookie, setCookie } from 'hono/cookie'
import { catalogues, type ThemeName, themes } from 'winnow-ui'

/** How the reader wants to see the examples. */
export interface Switches {
  theme: ThemeName | 'auto'
  locale: string
  /** In px. An example narrower than the page gets a frame of its own, so that media queries see that width. */
  width: 'full' | '768' | '375' | '320'
  scripts: 'on' | 'off'
}

/** The first of each is its default. */
export const CHOICES: { [Name in keyof Switches]: Switches[Name][] } = {
  theme: ['auto', ...themes],
  locale: [...new Set(['en', ...Object.keys(catalogues)])],
  width: ['full', '768', '375', '320'],
  scripts: ['on', 'off'],
}

const NAMES = Object.keys(CHOICES) as (keyof Switches)[]
const cookieOf = (name: string): string => `manual1-${name}`
const isChoice = (name: keyof Switches, value = ''): boolean => (CHOICES[name] as string[]).includes(value)

/** Each switch from the URL, else as the reader last set it. Unknown values are passed over. */
export function readSwitches(c: Context): Switches {
  const read = (name: keyof Switches): string | undefined =>
    [c.req.query(name), getCookie(c, cookieOf(name)), CHOICES[name][0]].find((value) => isChoice(name, value))
  return Object.fromEntries(NAMES.map((name) => [name, read(name)])) as unknown as Switches
}

/** Keeps the URL's switches for the other pages, and for the routes that the examples request. */
export function rememberSwitches(c: Context): void {
  for (const name of NAMES) {
    const value = c.req.query(name)
    if (value && isChoice(name, value)) setCookie(c, cookieOf(name), value, { httpOnly: true, sameSite: 'Lax' })
  }
}
