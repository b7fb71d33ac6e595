import type { JSX } from 'hono/jsx/jsx-runtime'
import { Button, Stack } from 'winnow-ui'
import type { ManualPage } from 'winnow-ui/mcp'

function Tiles({ pages, kind }: { pages: ManualPage[]; kind: ManualPage['kind'] }): JSX.Element {
  return (
    <ul class="manual-tiles">
      {pages
        .filter((page) => page.kind === kind)
        .map(({ id, title, summary }) => (
          <li>
            <a href={`/docs/${id}`}>{title}</a>
            <p class="muted">{summary}</p>
          </li>
        ))}
    </ul>
  )
}

export function Overview({ pages }: { pages: ManualPage[] }): JSX.Element {
  return (
    <>
      <div class="prose">
        <h1>The Winnow manual</h1>
        <p>
          Pickers, filter boxes and icons for Hono apps that render HTML on the server. Every example here is live: try
          it in another theme, language or width, and with scripts off.
        </p>
      </div>
      <Stack direction="row" gap="condensed" wrap>
        <Button href="/docs/first-panel" variant="primary" trailingIcon="arrow-right">
          Build your first panel
        </Button>
        <Button href="/docs/icon-browser" icon="apps">
          Browse the icons
        </Button>
      </Stack>
      <div class="prose">
        <h2 id="guides">Guides</h2>
      </div>
      <Tiles pages={pages} kind="guide" />
      <div class="prose">
        <h2 id="components">Components</h2>
      </div>
      <Tiles pages={pages} kind="component" />
    </>
  )
}
