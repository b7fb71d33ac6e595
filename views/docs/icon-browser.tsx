import type { JSX } from 'hono/jsx/jsx-runtime'
import { Blankslate, FilterInput, Icon, type IconData, RadioGroup, Stack } from 'winnow-ui'
import { defineFilter, type Filter, type Query } from 'winnow-ui/query'

export const MOST_ICONS = 600
export const iconFilter: Filter = defineFilter({ text: ['name'] })

interface IconBrowserProps {
  query: Query
  /** One more than `MOST_ICONS` tells that there are more. */
  icons: IconData[]
  hasScripts: boolean
}

function countOf({ length }: IconData[]): string {
  if (length > MOST_ICONS) return `The first ${MOST_ICONS} icons`
  return length === 1 ? '1 icon' : `${length} icons`
}

function Tile({ icon, hasScripts }: { icon: IconData; hasScripts: boolean }): JSX.Element {
  const isOcticon = icon.pack === 'octicon'
  const name = isOcticon ? icon.name : `${icon.pack}:${icon.name}`
  const content = (
    <>
      <Icon icon={icon} size={24} />
      <span>{name}</span>
    </>
  )
  if (!hasScripts) return <div>{content}</div>
  return (
    <button type="button" data-name={name} data-jsx={`<${isOcticon ? 'Octicon' : 'Icon'} icon="${name}" />`}>
      {content}
    </button>
  )
}

export function IconBrowser({ query, icons, hasScripts }: IconBrowserProps): JSX.Element {
  return (
    <>
      <div class="prose">
        <h1>Icon browser</h1>
        <p>
          {hasScripts ? 'Click an icon to copy it.' : 'Select a name to copy it.'} Any <code>icon</code> prop takes
          these names. <a href="/docs/icons">Icons</a> tells how to add other packs.
        </p>
      </div>
      <Stack>
        <form action="/docs/icon-browser">
          <FilterInput
            id="icon-search"
            label="Search icons"
            placeholder="Search by name or keyword"
            filter={iconFilter}
            value={query}
            autoUpdate="#results,#result-count"
            recent={false}
          />
        </form>
        <Stack direction="row" justify="space-between" align="end" wrap>
          {hasScripts && (
            <RadioGroup
              name="copy"
              label="Copy as"
              value="jsx"
              options={[
                { value: 'jsx', label: 'JSX' },
                { value: 'name', label: 'Name' },
              ]}
              inline
            />
          )}
          <div role="status" class="muted">
            <span id="result-count">{countOf(icons)}</span>
          </div>
        </Stack>
        <div id="results">
          {icons.length > 0 ? (
            <ul class="manual-icons">
              {icons.slice(0, MOST_ICONS).map((icon) => (
                <li>
                  <Tile icon={icon} hasScripts={hasScripts} />
                </li>
              ))}
            </ul>
          ) : (
            <Blankslate icon="search" title="No icon matches" headingLevel={2} border>
              Try one plain word, such as “arrow”.
            </Blankslate>
          )}
        </div>
      </Stack>
      <div id="copied" class="manual-copied" role="status" />
    </>
  )
}
