import { readFileSync } from 'node:fs'
import { Hono } from 'hono'
import { etag } from 'hono/etag'

// The bundle runs from .cache/demo/.
const PUBLIC = new URL('../../public/', import.meta.url)
const CSS = 'text/css; charset=utf-8'
const FILES = { 'demo.css': CSS, 'demo/issue-list.css': CSS, 'demo/issue.css': CSS, 'favicon.svg': 'image/svg+xml' }

/** The demo's own files in public/. The kit's come from `assets()`. */
export const staticFiles = new Hono()

for (const [name, type] of Object.entries(FILES)) {
  const text = readFileSync(new URL(name, PUBLIC), 'utf8')
  staticFiles.get(`/${name}`, etag(), (c) => c.body(text, 200, { 'Content-Type': type, 'Cache-Control': 'no-cache' }))
}
