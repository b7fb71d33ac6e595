import { raw } from 'hono/html'
import type { FC } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { KitProvider } from 'winnow-ui'
import type { ManualPage } from 'winnow-ui/mcp'
import type { ExamplePart, Part } from '../../server/docs/markdown.js'
import type { Switches } from '../../server/docs/switches.js'

interface PageProps {
  page: ManualPage
  parts: Part[]
  /** The page's examples, by name. */
  views?: Map<string, FC>
  switches: Switches
}

export function Live({ Example, switches }: { Example: FC; switches: Switches }): JSX.Element {
  return (
    <KitProvider locale={switches.locale}>
      <Example />
    </KitProvider>
  )
}

function Preview({ part, page, views, switches }: Omit<PageProps, 'parts'> & { part: ExamplePart }): JSX.Element {
  const Example = views?.get(part.example)
  if (!Example) return <p class="example-live muted">This example is gone. Run npm run docs.</p>
  if (switches.width === 'full') {
    return (
      <div class="example-live">
        <Live Example={Example} switches={switches} />
      </div>
    )
  }
  const src = `/docs/${page.id.replace('components/', 'frame/')}/${part.example}?${new URLSearchParams({ ...switches })}`
  return (
    <div class="example-device">
      <iframe src={src} title={part.title} width={switches.width} height="420" loading="lazy" />
    </div>
  )
}

function OnThisPage({ page }: { page: ManualPage }): JSX.Element {
  const headings = page.sections.filter(({ level }) => level === 2)
  return (
    <nav class="manual-outline" aria-label="On this page">
      {headings.map(({ anchor, heading }) => (
        <a href={`#${anchor}`}>{heading}</a>
      ))}
      <a href={`/docs/${page.id}.md`}>As Markdown</a>
    </nav>
  )
}

/** A Markdown file, with each example running above its source. */
export function Page({ parts, ...props }: PageProps): JSX.Element {
  return (
    <div class="manual-page">
      <article>
        {parts.map((part) =>
          typeof part === 'string' ? (
            <div class="prose">{raw(part)}</div>
          ) : (
            <div class="example" data-example={part.example}>
              <Preview part={part} {...props} />
              <div class="example-source">
                <details>
                  <summary>Imports and data</summary>
                  {raw(part.setUp)}
                </details>
                {raw(part.source)}
              </div>
            </div>
          ),
        )}
      </article>
      <OnThisPage page={props.page} />
    </div>
  )
}
