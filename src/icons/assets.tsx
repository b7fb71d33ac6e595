import type { MiddlewareHandler } from 'hono'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { immutableFile } from '../http/assets.js'
import { registrations, requirePack } from './registry.js'
import { FOLDER, packFileUrl, servedFiles } from './served.js'

function findFile(path: string): string | undefined {
  const at = path.lastIndexOf(FOLDER)
  if (at < 0) return undefined
  const [folder = '', ...file] = path.slice(at + FOLDER.length).split('/')
  const registration = registrations().get(folder.replace(/-\w+$/, ''))
  const served = registration && servedFiles(registration)
  return served?.folder === folder ? served.files.get(file.join('/')) : undefined
}

/**
 * Serves the sprite, stylesheet and masks of each registered pack, under URLs that browsers may cache for good.
 *
 * @example
 * app.use(iconAssets())
 */
export function iconAssets(): MiddlewareHandler {
  const senders = new Map<string, ReturnType<typeof immutableFile>>()
  return async (c, next) => {
    const { path, method } = c.req
    const text = ['GET', 'HEAD'].includes(method) ? findFile(path) : undefined
    if (text === undefined) return next()
    // The folder's name holds a hash of the pack, so it never stands for other content.
    const file = path.slice(path.lastIndexOf(FOLDER))
    const send = senders.get(file) ?? immutableFile(text, file.endsWith('.css') ? 'text/css' : 'image/svg+xml')
    senders.set(file, send)
    return send(c)
  }
}

export interface IconAssetsProps {
  /** Packs whose classes the page uses. Packs that are delivered as masks, and fonts with a URL, need no mention. */
  styles?: string[]
  /** Packs that `<svg-icon>` elements on the page use. */
  sprites?: string[]
}

/**
 * Goes in `<head>`. Links the stylesheets of icon packs, and tells `<svg-icon>` where their sprites are.
 *
 * @example
 * <IconAssets styles={['lucide']} />
 */
export function IconAssets({ styles = [], sprites = [] }: IconAssetsProps): JSX.Element {
  const needed = [...registrations().values()].filter(({ delivery, pack }) => delivery === 'mask' || pack.fontUrl)
  const linked = new Set([...needed, ...styles.map((id) => requirePack('IconAssets', id))])
  return (
    <>
      {[...linked].map((registration) => (
        <link rel="stylesheet" href={packFileUrl(registration, 'icons.css')} />
      ))}
      {sprites.map((id) => (
        <meta name={`icon-sprite:${id}`} content={packFileUrl(requirePack('IconAssets', id), 'sprite.svg')} />
      ))}
    </>
  )
}
