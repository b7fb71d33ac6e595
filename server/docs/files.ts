import { readdirSync, readFileSync } from 'node:fs'
import { extname } from 'node:path'
import { Hono } from 'hono'
import { etag } from 'hono/etag'

// The bundle runs from .cache/demo/.
const ROOT = new URL('../../', import.meta.url)

const TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.txt': 'text/plain; charset=utf-8',
  '.md': 'text/markdown; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.webp': 'image/webp',
  '.gif': 'image/gif',
}

const inDocs = readdirSync(new URL('docs', ROOT), { recursive: true }).map((name) =>
  `docs/${name}`.replaceAll('\\', '/'),
)

/** The checkout's files by URL. A request only ever picks one of these. */
const PATHS = new Map([
  ['/docs/manual.css', 'views/docs/manual.css'],
  ['/docs/prose.css', 'views/docs/prose.css'],
  ['/docs/copy-icon.js', 'views/docs/copy-icon.js'],
  ...['llms.txt', 'custom-elements.json', ...inDocs].map((path): [string, string] => [`/${path}`, path]),
])

/** The manual's styles and images, its pages as Markdown, and the files for editors. */
export const files = new Hono()

for (const [url, path] of PATHS) {
  const type = TYPES[extname(path)]
  if (!type) continue
  files.get(url, etag(), (c) => {
    const body = new Uint8Array(readFileSync(new URL(path, ROOT)))
    return c.body(body, 200, { 'Content-Type': type, 'Cache-Control': 'no-cache' })
  })
}
