import { searchIcons } from '../icons/search.js'
import { MAX_SEARCH_LENGTH } from '../sources/limits.js'
import { nearest } from '../text/typos.js'
import type { Manual } from './manual.js'
import type { ManualPage } from './pages.js'

type Input = Record<string, unknown>

export interface Tool {
  description: string
  /** Its parameters, as JSON Schema. */
  properties: Record<string, object>
  required?: string[]
  /** Answers with Markdown. Throws an error that says what to send instead. */
  run(input: Input): string | Promise<string>
}

const MOST_RESULTS = 100
const DEFAULT_RESULTS = 10

const textParameter = (description: string): object => ({ type: 'string', maxLength: MAX_SEARCH_LENGTH, description })
const limitParameter = { type: 'integer', minimum: 1, maximum: MOST_RESULTS, default: DEFAULT_RESULTS }

function readText(input: Input, name: string): string {
  const text = input[name]
  if (typeof text !== 'string' || !text.trim()) throw new Error(`\`${name}\` is missing. Give it as a string.`)
  if (text.length > MAX_SEARCH_LENGTH) throw new Error(`\`${name}\` is longer than ${MAX_SEARCH_LENGTH} characters.`)
  return text.trim()
}

function readLimit({ limit = DEFAULT_RESULTS }: Input): number {
  if (typeof limit === 'number' && Number.isInteger(limit) && limit >= 1 && limit <= MOST_RESULTS) return limit
  throw new Error(`\`limit\` must be a whole number from 1 to ${MOST_RESULTS}.`)
}

/** `SelectPanel`, `<select-panel>` and `docs/components/select-panel.md` are one name. */
const keyOf = (name: string): string =>
  name
    .toLowerCase()
    .replace(/^.*\/(?=[\w-])|(?:\.md)?(?:#.*)?$/g, '')
    .replace(/[^a-z\d]/g, '')

/** The other components, the functions and the elements that a component's page covers. */
function alsoOn({ sections }: ManualPage): string[] {
  let parent = ''
  return sections.flatMap(({ level, heading }) => {
    if (level === 2) parent = heading
    if (level === 3 && (parent === 'Props' || parent === 'Functions')) return heading
    return heading.match(/^The (<.+>) element$/)?.[1] ?? []
  })
}

function findPage(pages: ManualPage[], name: string): ManualPage {
  const key = keyOf(name)
  const found =
    pages.find(({ id }) => id === name) ??
    pages.find(({ id, title }) => keyOf(id) === key || keyOf(title) === key) ??
    pages.find((page) => alsoOn(page).some((other) => keyOf(other) === key)) ??
    pages.find(({ id, sections }) => id === 'api' && sections.some(({ heading }) => heading === name))
  if (found) return found
  const byKey = new Map(pages.map((page) => [keyOf(page.id), page]))
  const guess = byKey.get(nearest(key, byKey.keys()) ?? '')
  const advice = guess ? `Did you mean "${guess.title}"?` : 'list_components and list_guides name them all.'
  throw new Error(`The manual has no page for "${name}". ${advice}`)
}

function describePage(page: ManualPage): string {
  const others = alsoOn(page).filter((name) => name !== page.title)
  return `- ${page.title} (${page.id}): ${page.summary}${others.length > 0 ? ` Also: ${others.join(', ')}.` : ''}`
}

function searchManual({ filter, search }: Manual, input: Input): string {
  const [text, limit] = [readText(input, 'query'), readLimit(input)]
  const query = filter.parse(text)
  if (query.problems[0]) throw new Error(query.problems[0].message)
  const exact = search(query)
  // A question in a sentence seldom has all its words in one section.
  const words = /["():]|(?:^|\s)-/.test(text) ? [] : (text.match(/[\p{L}\p{N}-]{4,}/gu) ?? [])
  const hits = exact.length > 0 || words.length < 2 ? exact : search(filter.parse(words.join(' OR ')))
  if (hits.length === 0) return `Nothing in the manual matches "${text}".`
  const lines = hits.slice(0, limit).map(({ page, section, excerpt }) => {
    const title = section.level === 1 ? page.title : `${page.title} › ${section.heading}`
    return `- ${title} (${page.id}#${section.anchor}): ${excerpt}`
  })
  return `${hits === exact ? '' : 'No section has all of these words. These have some:\n'}${lines.join('\n')}`
}

async function findIcons(input: Input): Promise<string> {
  const text = readText(input, 'query')
  const icons = await searchIcons(text, { limit: readLimit(input) })
  if (icons.length === 0) return `No icon matches "${text}". Try one plain word, such as "arrow".`
  const lines = icons.map(({ pack, name, keywords = [] }) => {
    const jsx = pack === 'octicon' ? `<Octicon icon="${name}" />` : `<Icon icon="${pack}:${name}" />`
    return `- ${name}: \`${jsx}\`${keywords.length > 0 ? ` (${keywords.slice(0, 8).join(', ')})` : ''}`
  })
  return lines.join('\n')
}

/** The server's tools, by name. */
export function toolsOf(manual: Manual): Map<string, Tool> {
  const list = (kind: ManualPage['kind']) => (): string =>
    manual.pages
      .filter((page) => page.kind === kind)
      .map(describePage)
      .join('\n')
  const reader = (description: string, example: string): Tool => ({
    description,
    properties: { name: textParameter(`Its name or id, such as ${example}.`) },
    required: ['name'],
    run: (input) => findPage(manual.pages, readText(input, 'name')).markdown,
  })
  const tools: Record<string, Tool> = {
    list_components: {
      description: 'Lists every Winnow component, and what each is for.',
      properties: {},
      run: list('component'),
    },
    read_component: reader(
      'Reads a component’s page: examples, props with types and defaults, class slots, element methods, events and keys.',
      '"SelectPanel"',
    ),
    list_guides: { description: 'Lists the guides, and what each covers.', properties: {}, run: list('guide') },
    read_guide: reader('Reads a guide.', '"first-panel"'),
    search_manual: {
      description: 'Finds the sections of the manual that match, best first, each with its page’s id and an excerpt.',
      properties: {
        query: textParameter('Words or "a phrase". is:guide, is:component and page:sql narrow the search.'),
        limit: limitParameter,
      },
      required: ['query'],
      run: (input) => searchManual(manual, input),
    },
    search_icons: {
      description: 'Finds icons by name or keyword, best first, each with its JSX.',
      properties: { query: textParameter('What the icon shows, such as "trash".'), limit: limitParameter },
      required: ['query'],
      run: findIcons,
    },
  }
  return new Map(Object.entries(tools))
}
