import type { JSX } from 'hono/jsx/jsx-runtime'
import type { ManualPage } from 'winnow-ui/mcp'

type Link = [href: string, label: string]

const START: Link[] = [
  ['/docs', 'Overview'],
  ['/docs/icon-browser', 'Icon browser'],
]

/** A link to every page. `path` is the current one's. */
export function Contents({ pages, path }: { pages: ManualPage[]; path: string }): JSX.Element {
  const linksTo = (kind: ManualPage['kind']): Link[] =>
    pages.filter((page) => page.kind === kind).map(({ id, title }) => [`/docs/${id}`, title])
  const groups = { Manual: START, Guides: linksTo('guide'), Components: linksTo('component') }
  return (
    <nav class="manual-contents" aria-label="Manual">
      {Object.entries(groups).map(([name, links]) => (
        <>
          <p aria-hidden="true">{name}</p>
          <ul aria-label={name}>
            {links.map(([href, label]) => (
              <li>
                <a href={href} aria-current={href === path ? 'page' : undefined}>
                  {label}
                </a>
              </li>
            ))}
          </ul>
        </>
      ))}
    </nav>
  )
}
