import type { JSX } from 'hono/jsx/jsx-runtime'
import { Blankslate, Highlight, Label } from 'winnow-ui'
import type { ManualHit } from 'winnow-ui/mcp'
import type { Query } from 'winnow-ui/query'

const MOST_SHOWN = 60

function countOf({ length }: ManualHit[]): string {
  if (length > MOST_SHOWN) return `The best ${MOST_SHOWN} of ${length} results`
  return length === 1 ? '1 result' : `${length} results`
}

function Hit({ hit: { page, section, excerpt }, query }: { hit: ManualHit; query: Query }): JSX.Element {
  const isTop = section.level === 1
  const title = page.title === section.heading ? page.title : `${page.title} › ${section.heading}`
  return (
    <li>
      <a href={`/docs/${page.id}${isTop ? '' : `#${section.anchor}`}`}>
        <Highlight query={query} text={title} />
      </a>{' '}
      <Label>{page.kind}</Label>
      <p class="muted">
        <Highlight query={query} text={excerpt} />
      </p>
    </li>
  )
}

export function SearchPage({ query, hits }: { query: Query; hits: ManualHit[] }): JSX.Element {
  return (
    <>
      <div class="prose">
        <h1>Search</h1>
      </div>
      {/* A live region has to outlast the text that changes in it. */}
      <p role="status" class="muted">
        <span id="result-count">{countOf(hits)}</span>
      </p>
      <div id="results">
        {hits.length > 0 ? (
          <ul class="manual-hits">
            {hits.slice(0, MOST_SHOWN).map((hit) => (
              <Hit hit={hit} query={query} />
            ))}
          </ul>
        ) : (
          <Blankslate icon="search" title="Nothing matches" headingLevel={2} border>
            Every word must stand in one section. Try fewer, or put OR between them.
          </Blankslate>
        )}
      </div>
    </>
  )
}
