import { Hono } from 'hono'

const PATHS = ['/docs/*', '/examples/*', '/mcp', '/llms.txt', '/custom-elements.json']

/** The manual. It loads at its first request, and brings its own layout and guards, so it is mounted before those. */
export const manual = new Hono().on('ALL', PATHS, async (c) => {
  const { routes } = await import('./routes.js')
  return routes.fetch(c.req.raw, c.env)
})
