import { fold } from '../text/fold.js'
import type { QualifierType } from './definition.js'

/** What the parser knows about one key. */
export interface Rule {
  /** The qualifier's own key, also where the rule is an alias's. */
  key: string
  type: QualifierType | 'has' | 'no'
  /** The valid values, by their folded spelling. A browser is not sent the long lists. */
  choices?: Map<string, string>
}

/** The rules, by folded key. */
export type Grammar = Map<string, Rule>

/** One qualifier as JSON: its key and then its aliases, its type, its choices. */
export type GrammarEntry = [keys: [string, ...string[]], type: QualifierType, choices?: string[]]

export function createGrammar(entries: readonly GrammarEntry[]): Grammar {
  const keys = new Map<string, string>()
  const grammar: Grammar = new Map()
  // A filter's own `has` or `no` qualifier replaces these.
  for (const key of ['has', 'no'] as const) grammar.set(key, { key, type: key, choices: keys })
  for (const [names, type, choices] of entries) {
    const rule = { key: names[0], type, choices: choices && new Map(choices.map((value) => [fold(value), value])) }
    for (const name of names) {
      grammar.set(fold(name), rule)
      keys.set(fold(name), rule.key)
    }
  }
  return grammar
}
