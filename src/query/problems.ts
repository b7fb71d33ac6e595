import { fold } from '../text/fold.js'
import { format } from '../text/format.js'
import { nearest } from '../text/typos.js'
import type { Rule } from './grammar.js'
import { MAX_DEPTH, MAX_LENGTH, type Scan } from './scan.js'
import type { Problem, ProblemCode } from './tree.js'

export type ProblemMessages = Record<ProblemCode | 'didYouMean', string>

// Comparing with a long list is slow, and nobody reads further.
const MOST_GUESSES = 10
const LONGEST_QUOTE = 60

function guess({ type, choices }: Rule, text: string): string | undefined {
  const names = type === 'boolean' ? ['true', 'false', 'yes', 'no'] : [...(choices?.keys() ?? [])]
  const folded = fold(text)
  const name = nearest(folded, names) ?? names.find((each) => each.startsWith(folded))
  return name && (choices?.get(name) ?? name)
}

/** Everything that is wrong in a scanned query, in the order of its text. */
export function findProblems(
  source: string,
  { tokens, refusal }: Scan,
  messages: ProblemMessages,
  locale?: string,
): Problem[] {
  if (refusal) {
    const message = format(messages[refusal], { limit: refusal === 'tooLong' ? MAX_LENGTH : MAX_DEPTH }, locale)
    return [{ code: refusal, message, range: { start: 0, end: source.length } }]
  }
  const problems: Problem[] = []
  for (const { rule, pieces } of tokens) {
    for (const { meaning, text, start, end } of pieces) {
      if (!rule || meaning?.type !== 'invalid') continue
      const { code } = meaning
      const value = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text
      const problem: Problem = {
        code,
        message: format(messages[code], { key: rule.key, value }),
        range: { start, end },
      }
      const suggestion = problems.length < MOST_GUESSES && guess(rule, text)
      if (suggestion) {
        problem.suggestion = suggestion
        problem.message += ` ${format(messages.didYouMean, { suggestion })}`
      }
      problems.push(problem)
    }
  }
  return problems
}
