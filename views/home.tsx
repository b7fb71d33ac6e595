import type { JSX } from 'hono/jsx/jsx-runtime'
import { Octicon } from 'winnow-ui'
import { sections } from './sections.js'

export function HomePage(): JSX.Element {
  return (
    <>
      <div class="hero">
        <h1>Pick, filter and search, from the server</h1>
        <p class="muted">
          Winnow is a component kit for Hono apps that render HTML. The tracker and the cities have no browser script of
          their own, run under a strict Content Security Policy, and work with scripts off.
        </p>
      </div>
      <ul class="cards">
        {sections.map(({ href, label, icon, summary }) => (
          <li>
            <Octicon icon={icon} size={24} />
            <h2>
              <a href={href}>{label}</a>
            </h2>
            <p class="muted">{summary}</p>
          </li>
        ))}
      </ul>
    </>
  )
}
