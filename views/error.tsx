import type { JSX } from 'hono/jsx/jsx-runtime'

export function ErrorPage({ title, reason }: { title: string; reason: string }): JSX.Element {
  return (
    <div class="hero">
      <h1>{title}</h1>
      <p class="muted">{reason}</p>
      <a href="/">Go to the home page</a>
    </div>
  )
}
