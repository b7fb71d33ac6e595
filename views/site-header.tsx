import type { JSX } from 'hono/jsx/jsx-runtime'
import { sections } from './sections.js'

/** `current` gives the `aria-current` of a section's link. */
export function SiteHeader({ current }: { current: (href: string) => 'page' | 'true' | undefined }): JSX.Element {
  return (
    <header class="site-header">
      <a class="site-name" href="/">
        <img src="/favicon.svg" alt="" width="24" height="24" />
        Winnow
      </a>
      <nav aria-label="Demo">
        {sections.map(({ href, label }) => (
          <a href={href} aria-current={current(href)}>
            {label}
          </a>
        ))}
      </nav>
    </header>
  )
}
