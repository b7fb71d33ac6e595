import { type Child, cloneElement, Fragment, isValidElement } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { useProps } from '../../config/settings.js'
import { type Attributes, type ClassNames, classes, forward } from '../../html/attributes.js'
import type { Query } from '../../query/query.js'
import { MAX_LENGTH } from '../../query/scan.js'
import type { QueryNode } from '../../query/tree.js'
import { fold } from '../../text/fold.js'
import { findWords, wordsOf } from '../../text/match.js'

export interface HighlightProps extends Attributes {
  /** A parsed query, whose words and phrases are marked unless negated, or plain words. */
  query: Query | string | null | undefined
  /** Marks this qualifier's values, in place of the free text. */
  qualifier?: string
  /** The text, if not given as children. */
  text?: string | null
  /** Extra classes for its parts. */
  classNames?: ClassNames<'root' | 'mark'>
  /** The text. HTML elements in it are searched too, and components are left as they are. */
  children?: Child
}

declare module '../../config/settings.js' {
  interface ComponentProps {
    Highlight: HighlightProps
  }
}

function wantedText(node: QueryNode, negated = false): string[] {
  if (node.type === 'not') return wantedText(node.child, !negated)
  if (node.type === 'text') return negated ? [] : [node.text]
  return node.type === 'qualifier' ? [] : node.children.flatMap((child) => wantedText(child, negated))
}

function wordsIn({ query, qualifier }: HighlightProps): string[] {
  if (!query || typeof query === 'string') return wordsOf((query ?? '').slice(0, MAX_LENGTH))
  return (qualifier ? query.values(qualifier) : wantedText(query.tree)).map(fold)
}

const isText = (child: unknown): child is string | number => typeof child === 'string' || typeof child === 'number'
// A `<mark>` in these would show as text, or not at all.
const HOLDS_NO_MARKUP = /^(?:script|style|textarea|title|option|svg|math)$/

function markText(text: string, words: string[], markClass?: string): Child[] {
  const parts: Child[] = []
  let at = 0
  for (const [start, end] of findWords(text, words)) {
    parts.push(text.slice(at, start), <mark class={classes('wn-mark', markClass)}>{text.slice(start, end)}</mark>)
    at = end
  }
  return [...parts, text.slice(at)]
}

function markAll(children: Child, words: string[], markClass?: string): Child[] {
  // `{first} {last}` arrives as three children, and a phrase may span them.
  const runs: unknown[] = []
  for (const child of ([children] as unknown[]).flat(Infinity)) {
    runs.push(isText(child) ? `${isText(runs.at(-1)) ? runs.pop() : ''}${child}` : child)
  }
  return runs.map((run) => {
    if (typeof run === 'string') return markText(run, words, markClass)
    if (!isValidElement(run) || run.props.children === undefined) return run as Child
    const isSearched = typeof run.tag === 'string' ? !HOLDS_NO_MARKUP.test(run.tag) : run.tag === Fragment
    return isSearched ? cloneElement(run, {}, markAll(run.props.children, words, markClass) as never) : run
  })
}

/**
 * Marks a query's words in text, ignoring case and accents as the search did.
 *
 * @example
 * <Highlight query={filter.parse(q)}>{issue.title}</Highlight>
 */
export function Highlight(given: HighlightProps): JSX.Element {
  const props = useProps('Highlight', given)
  const { query: _query, qualifier: _qualifier, text, classNames, children, ...rest } = props
  const words = [...new Set(wordsIn(props))]
  const content = text ?? children
  return (
    <span {...forward('Highlight', rest)} class={classes('wn-highlight', rest.class, classNames?.root)}>
      {words.length > 0 ? markAll(content, words, classNames?.mark) : content}
    </span>
  )
}
