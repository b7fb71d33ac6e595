import type { JSX } from 'hono/jsx/jsx-runtime'
import { requireSafeUrl } from '../../html/url.js'
import { type AssetsOptions, assetUrl } from '../../http/assets.js'

export interface AssetsProps extends AssetsOptions {
  /** Also loads htmx 4. */
  htmx?: boolean
  /** For a Content Security Policy that allows scripts and styles by nonce. */
  nonce?: string
}

/**
 * Links the files that `assets()` serves. It belongs in `<head>`.
 *
 * @example
 * <head><Assets htmx /></head>
 */
export function Assets({ base = '', htmx = false, nonce }: AssetsProps = {}): JSX.Element {
  requireSafeUrl('Assets', 'base', base)
  return (
    <>
      <link rel="stylesheet" href={assetUrl('winnow.css', base)} nonce={nonce} />
      <script type="module" src={assetUrl('winnow.js', base)} nonce={nonce} />
      {htmx && <script defer src={assetUrl('htmx.js', base)} nonce={nonce} />}
    </>
  )
}
