import { defineFilter, type Filter } from '../query/filter.js'
import { toPredicate } from '../query/predicate.js'
import type { Query } from '../query/query.js'
import type { QueryNode } from '../query/tree.js'
import { fold } from '../text/fold.js'
import { findWords } from '../text/match.js'
import { type ManualPage, type ManualSection, readPages } from './pages.js'

export interface ManualHit {
  page: ManualPage
  section: ManualSection
  /** The section's text around the first match. */
  excerpt: string
}

export interface Manual {
  /** The guides in reading order, then the components by name. */
  pages: ManualPage[]
  /** Free text, `is:guide`, `is:component`, and `page:` with a page's file name. */
  filter: Filter
  /** The sections that match, best first. */
  search(query: Query): ManualHit[]
}

const MOST_RANKED_WORDS = 16
const EXCERPT = { before: 60, length: 220 }

const nameOf = ({ id }: ManualPage): string => id.slice(id.lastIndexOf('/') + 1)

/** The words and phrases that a query asks for, without the negated ones. */
function wantedIn(node: QueryNode): string[] {
  if (node.type === 'text') return [fold(node.text)]
  return node.type === 'and' || node.type === 'or' ? node.children.flatMap(wantedIn) : []
}

function excerptOf({ text }: ManualSection, words: string[]): string {
  const line = text.replace(/\s+/g, ' ')
  const match = findWords(line, words)[0]?.[0] ?? 0
  const start = match > EXCERPT.before ? Math.min(line.indexOf(' ', match - EXCERPT.before) + 1, match) : 0
  const rest = line.slice(start)
  const cut = rest.length > EXCERPT.length ? `${rest.slice(0, EXCERPT.length).replace(/ \S*$/, '')} …` : rest
  return start > 0 ? `… ${cut}` : cut
}

/**
 * Reads the manual that comes with the package.
 *
 * @example
 * const manual = readManual()
 * const [best] = manual.search(manual.filter.parse('is:guide cursor'))
 */
export function readManual(): Manual {
  const pages = readPages()
  const rows = pages.flatMap((page) =>
    page.sections.map((section) => ({
      hit: { page, section },
      is: page.kind,
      page: nameOf(page),
      // With the file's name, so that "select panel" finds SelectPanel as a title.
      title: fold(`${page.title} ${nameOf(page)}`),
      heading: fold(section.heading),
      text: fold(section.text),
    })),
  )
  const filter = defineFilter({
    text: ['title', 'heading', 'text'],
    qualifiers: {
      is: { type: 'choice', icon: 'book', description: 'A guide or a component', choices: ['guide', 'component'] },
      page: {
        type: 'choice',
        icon: 'file',
        description: 'One page',
        choices: [...new Map(pages.map((page) => [nameOf(page), { value: nameOf(page), label: page.title }])).values()],
      },
    },
  })

  function score({ hit, title, heading, text }: (typeof rows)[number], words: string[]): number {
    const isTop = hit.section.level === 1
    const isNamed = heading.replaceAll(' ', '') === words.join('').replaceAll(' ', '')
    // An example's source mentions much that it does not explain.
    const weight = text.startsWith('import ') ? 0.2 : 1
    const points = words.map((word) => {
      const named =
        title.includes(word) && isTop ? 12 : Number(heading.includes(word)) * 8 + Number(title.includes(word))
      return named + Math.min(text.split(word).length - 1, 3) * weight
    })
    return points.reduce((sum, each) => sum + each, isNamed ? 10 * (1 + Number(isTop)) : 0)
  }

  function search(query: Query): ManualHit[] {
    const words = [...new Set(wantedIn(query.tree))].slice(0, MOST_RANKED_WORDS)
    return rows
      .filter(toPredicate(query as Query<'text'>))
      .filter(({ hit, text }) => (words.length > 0 ? text !== '' : hit.section.level === 1))
      .map((row) => ({ hit: row.hit, score: score(row, words) }))
      .sort((a, b) => b.score - a.score)
      .map(({ hit }) => ({
        ...hit,
        // Most hits are never shown.
        get excerpt() {
          return excerptOf(hit.section, words)
        },
      }))
  }
  return { pages, filter, search }
}
