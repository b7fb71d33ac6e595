import { raw } from 'hono/html'
import { type Child, type Context, createContext, useContext } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import type { HtmlEscapedString } from 'hono/utils/html'
import { WinnowError } from '../html/error.js'
import { prefixIds, uniqueId } from './ids.js'

/** The drawings that one `<IconSprite>` has gathered. */
class PageSprite {
  readonly #prefix: string
  readonly #ids = new Map<string, string>()
  #written = false

  constructor(prefix: string) {
    this.#prefix = prefix
  }

  /** A reference to `body`. There is none for a new drawing that streams in after the sprite has been sent. */
  refer(body: string): string | undefined {
    if (!this.#written && !this.#ids.has(body)) this.#ids.set(body, `${this.#prefix}-${this.#ids.size}`)
    const id = this.#ids.get(body)
    return id && `<use href="#${id}"></use>`
  }

  /** The symbols have no `viewBox` or paint, so each use takes those of its own `<svg>`. */
  write(): string {
    this.#written = true
    let symbols = ''
    for (const [body, id] of this.#ids)
      symbols += `<symbol id="${id}" overflow="visible">${prefixIds(body, id)}</symbol>`
    // Not `hidden`: browsers do not paint gradients that are inside `display: none`.
    return symbols && `<svg class="wn-icon-sprite" width="0" height="0" aria-hidden="true">${symbols}</svg>`
  }
}

// Made by the first `<IconSprite>`, so that icons in other apps never pay for reading it.
let SpriteContext: Context<PageSprite | undefined> | undefined

export const usePageSprite = (): PageSprite | undefined => SpriteContext && useContext(SpriteContext)

export interface IconSpriteProps {
  /** Starts the ids of the symbols. Set it where the same page must always have the same bytes. @default a unique id */
  id?: string
  /** Leaves the icons inline, for a response of which only a part is kept, as with `hx-select`. @default false */
  disabled?: boolean
  /** The part of the page whose icons share the sprite. */
  children?: Child
}

/**
 * Sends each drawing inside it once, in a sprite after its children. No icon holds a drawing that another needs, so
 * any of them can be swapped away.
 *
 * @example
 * <body><IconSprite>{children}</IconSprite></body>
 */
export function IconSprite({ id = uniqueId(), disabled, children }: IconSpriteProps): JSX.Element {
  if (!/^[\w-]+$/.test(id))
    throw new WinnowError('IconSprite', `${JSON.stringify(id)} cannot start an id. Use letters, digits and hyphens.`)
  if (disabled || usePageSprite()) return <>{children}</>
  SpriteContext ??= createContext<PageSprite | undefined>(undefined)
  const sprite = new PageSprite(id)
  const finish = (html: HtmlEscapedString): HtmlEscapedString => raw(html + sprite.write(), html.callbacks)
  // Called as a function, the provider renders its children at once, and the sprite can follow them.
  const html = SpriteContext.Provider({ value: sprite, children: [children] }) as JSX.Element
  return html instanceof Promise ? html.then(finish) : finish(html)
}
