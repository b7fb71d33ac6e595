import type { MiddlewareHandler } from 'hono'
import { assetFiles } from '../generated/assets.js'
import { WinnowError } from '../html/error.js'

export interface AssetsOptions {
  /** The path or URL that comes before `/winnow/`. Give `<Assets />` the same one. */
  base?: string
}

const FOLDER = '/winnow/'
const texts = new Map(Object.values(assetFiles).map(({ file, text }) => [file, text]))
const gzipped = new Map<string, Promise<ArrayBuffer>>()

const trimSlash = (base: string): string => base.replace(/\/$/, '')

/** The content-hashed URL of a drop-in file such as `winnow.js`. */
export function assetUrl(name: string, base = ''): string {
  const asset = assetFiles[name]
  if (!asset) throw new WinnowError('Assets', `there is no ${name}. There are ${Object.keys(assetFiles).join(', ')}.`)
  return trimSlash(base) + FOLDER + asset.file
}

function gzip(file: string, text: string): Promise<ArrayBuffer> {
  const body =
    gzipped.get(file) ??
    new Response(new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer()
  gzipped.set(file, body)
  return body
}

/**
 * Serves the kit's scripts and styles from memory, under URLs that browsers may cache for good.
 *
 * @example
 * app.use(assets())
 */
export function assets({ base = '' }: AssetsOptions = {}): MiddlewareHandler {
  const prefix = trimSlash(new URL(base, 'http://localhost').pathname)
  return async (c, next) => {
    const at = c.req.path.lastIndexOf(FOLDER)
    const file = c.req.path.slice(at + FOLDER.length)
    const text = texts.get(file)
    // A proxy or a CDN may have taken the base off the path.
    const underBase = at === 0 || (at > 0 && c.req.path.slice(0, at).endsWith(prefix))
    if (text === undefined || !underBase || !['GET', 'HEAD'].includes(c.req.method)) return next()

    const headers = {
      'Content-Type': `text/${file.endsWith('.css') ? 'css' : 'javascript'}; charset=utf-8`,
      'Cache-Control': 'public, max-age=31536000, immutable',
      // A module script on another origin, such as a CDN, loads only with this.
      'Access-Control-Allow-Origin': '*',
      Vary: 'Accept-Encoding',
    }
    if (!/\bgzip\b(?!;\s*q=0(?![.\d]*[1-9]))/.test(c.req.header('Accept-Encoding') ?? ''))
      return c.body(text, 200, headers)
    return c.body(await gzip(file, text), 200, { ...headers, 'Content-Encoding': 'gzip' })
  }
}
