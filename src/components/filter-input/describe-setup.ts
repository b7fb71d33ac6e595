import { toGrammarEntry } from '../../query/filter.js'
import { createGrammar, type GrammarEntry } from '../../query/grammar.js'
import { problemMessages } from '../../query/messages.js'
import type { ProblemMessages } from '../../query/problems.js'
import type { Query } from '../../query/query.js'
import { scan } from '../../query/scan.js'
import type { QueryMessages } from '../../query/wording.js'
import type { Message } from '../../text/format.js'
import type { Setup } from './setup.js'

/** A longer list stays on the server. */
export const MOST_CHOICES = 50

/** What the element needs to parse as the server does. */
export function describeSetup(
  { filter, text, problems }: Query,
  { messages, locale }: { messages: QueryMessages; locale: string },
  count: Message,
): Setup {
  const grammar = [...filter.qualifiers.values()].map((qualifier): GrammarEntry => {
    const isLong = qualifier.type === 'choice' && qualifier.choices.length > MOST_CHOICES
    return isLong ? [[qualifier.key, ...(qualifier.aliases ?? [])], 'choice'] : toGrammarEntry(qualifier)
  })

  const problemAt = new Map(problems.map(({ range, message }) => [range.start, message]))
  const verdicts = scan(text, createGrammar(grammar)).tokens.flatMap(({ rule, pieces }) =>
    rule?.type === 'choice' && !rule.choices
      ? pieces.map(({ start, end }): [string, string] => [
          `${rule.key}:${text.slice(start, end)}`,
          problemAt.get(start) ?? '',
        ])
      : [],
  )

  const wanted = Object.keys(problemMessages).map((key) => [key, messages[key as keyof ProblemMessages]])
  return { grammar, verdicts, messages: { ...(Object.fromEntries(wanted) as ProblemMessages), count }, locale }
}
