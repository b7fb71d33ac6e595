import type { Context, MiddlewareHandler } from 'hono'
import { assetFiles } from '../generated/assets.js'
import { WinnowError } from '../html/error.js'

export interface AssetsOptions {
  /** The path or URL that comes before `/winnow/`. Give `<Assets />` the same one. */
  base?: string
}

const FOLDER = '/winnow/'
const senders = new Map(
  Object.values(assetFiles).map(({ file, text }) => [
    file,
    immutableFile(text, file.endsWith('.css') ? 'text/css' : 'text/javascript'),
  ]),
)

const trimSlash = (base: string): string => base.replace(/\/$/, '')

/** The content-hashed URL of a drop-in file such as `winnow.js`. */
export function assetUrl(name: string, base = ''): string {
  const asset = assetFiles[name]
  if (!asset) throw new WinnowError('Assets', `there is no ${name}. There are ${Object.keys(assetFiles).join(', ')}.`)
  return trimSlash(base) + FOLDER + asset.file
}

/** Makes the sender of a file whose URL changes with its content. It compresses once, when first asked to. */
export function immutableFile(text: string, type: string): (c: Context) => Promise<Response> {
  let gzipped: Promise<ArrayBuffer> | undefined
  const headers = {
    'Content-Type': `${type}; charset=utf-8`,
    'Cache-Control': 'public, max-age=31536000, immutable',
    // A module script on another origin, such as a CDN, loads only with this.
    'Access-Control-Allow-Origin': '*',
    Vary: 'Accept-Encoding',
  }
  return async (c) => {
    if (!/\bgzip\b(?!;\s*q=0(?![.\d]*[1-9]))/.test(c.req.header('Accept-Encoding') ?? ''))
      return c.body(text, 200, headers)
    // workerd compresses whatever has a Content-Encoding, and would do so a second time.
    if (globalThis.navigator?.userAgent === 'Cloudflare-Workers')
      return c.body(text, 200, { ...headers, 'Content-Encoding': 'gzip' })
    gzipped ??= new Response(new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer()
    return c.body(await gzipped, 200, { ...headers, 'Content-Encoding': 'gzip' })
  }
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
    const send = senders.get(file)
    // A proxy or a CDN may have taken the base off the path.
    const underBase = at === 0 || (at > 0 && c.req.path.slice(0, at).endsWith(prefix))
    if (!send || !underBase || !['GET', 'HEAD'].includes(c.req.method)) return next()
    return send(c)
  }
}
