import { classes } from '../html/attributes.js'
import { WinnowError } from '../html/error.js'
import { catalogues as builtIn } from '../i18n/catalogues.js'
import { describeLocale, type LocaleFacts } from '../i18n/locale.js'
import type { Catalogue, Messages } from '../i18n/messages.js'
import { darkThemes, lightThemes, type Theme, themes } from '../theme/themes.js'
import { requireOneOf } from './one-of.js'
import type { Settings } from './settings.js'

type Props = Record<string, unknown>
type Slots = Record<string, string | undefined>

/** The settings in force at some place in a page: those of every level above it, merged. */
export interface Scope {
  locale: LocaleFacts
  dir: 'ltr' | 'rtl'
  theme?: Theme
  mode?: Settings['mode']
  defaults: Record<string, Props | undefined>
  /** Each level's strings by canonical tag, the outermost first. */
  catalogues: Record<string, Catalogue | undefined>[]
  messages: Catalogue[]
  /** The sections that have been asked for, so that each is merged once. */
  sections: Partial<Messages>
}

const SETTINGS = ['locale', 'dir', 'theme', 'mode', 'defaults', 'catalogues', 'messages']

export const defaultScope: Scope = {
  locale: { tag: 'en', dir: 'ltr', fallbacks: ['en'] },
  dir: 'ltr',
  defaults: {},
  catalogues: [builtIn],
  messages: [],
  sections: {},
}

function mergeSlots(under: Slots, over: Slots): Slots {
  const merged = { ...under }
  for (const slot in over) merged[slot] = classes(under[slot], over[slot])
  return merged
}

/** `over` wins wherever it is not `undefined`, except that classes add up. */
export function mergeProps(under: Props, over: Props): Props {
  const merged = { ...under }
  for (const name in over) if (over[name] !== undefined) merged[name] = over[name]
  if (under.class) merged.class = classes(under.class as string, over.class as string)
  if (under.classNames) merged.classNames = mergeSlots(under.classNames as Slots, (over.classNames ?? {}) as Slots)
  return merged
}

function readLocale(caller: string, tag: string): LocaleFacts {
  const facts = describeLocale(tag)
  if (facts) return facts
  throw new WinnowError(caller, `${JSON.stringify(tag)} is not a language tag. Give one such as "de" or "pt-BR".`)
}

function check(caller: string, settings: Settings): void {
  const { dir, theme, mode } = settings
  for (const name in settings) requireOneOf(caller, 'setting', name, SETTINGS)
  requireOneOf(caller, 'dir', dir, ['ltr', 'rtl'])
  requireOneOf(caller, 'mode', mode, ['desktop', 'mobile', 'auto'])
  if (theme && typeof theme === 'object') {
    requireOneOf(caller, 'light theme', theme.light, lightThemes)
    requireOneOf(caller, 'dark theme', theme.dark, darkThemes)
  } else {
    requireOneOf(caller, 'theme', theme, ['auto', ...themes])
  }
}

/** The scope inside `outer` where `settings` apply. Mistakes in them are reported in the name of `caller`. */
export function narrow(caller: string, outer: Scope, settings: Settings): Scope {
  check(caller, settings)
  const locale = settings.locale ? readLocale(caller, settings.locale) : undefined
  const defaults = { ...outer.defaults }
  for (const [component, props] of Object.entries(settings.defaults ?? {})) {
    defaults[component] = mergeProps(defaults[component] ?? {}, (props ?? {}) as Props)
  }
  const added = Object.entries(settings.catalogues ?? {}).map(([tag, each]) => [readLocale(caller, tag).tag, each])
  return {
    locale: locale ?? outer.locale,
    dir: settings.dir ?? locale?.dir ?? outer.dir,
    theme: settings.theme ?? outer.theme,
    mode: settings.mode ?? outer.mode,
    defaults,
    catalogues: added.length > 0 ? [...outer.catalogues, Object.fromEntries(added)] : outer.catalogues,
    messages: settings.messages ? [...outer.messages, settings.messages] : outer.messages,
    sections: locale || added.length > 0 || settings.messages ? {} : outer.sections,
  }
}

export function messagesIn<Section extends keyof Messages>(scope: Scope, section: Section): Messages[Section] {
  const known = scope.sections[section]
  if (known) return known as Messages[Section]
  const byLanguage = scope.locale.fallbacks.flatMap((tag) => scope.catalogues.map((level) => level[tag]))
  const merged = [...byLanguage, ...scope.messages].reduce<Props>(
    (strings, catalogue) => mergeProps(strings, catalogue?.[section] ?? {}),
    {},
  ) as Messages[Section]
  scope.sections[section] = merged
  return merged
}
