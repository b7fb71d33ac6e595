import { BaseElement } from '../../browser/define.js'

const sprites = new Map<string, Promise<Element[]>>()

/** The sprite is read only to learn its names and proportions. Nothing from it enters the page but a `<use>`. */
async function readSymbols(url: string): Promise<Element[]> {
  const response = await fetch(url, { mode: 'same-origin' }).catch(() => undefined)
  if (!response?.ok) sprites.delete(url)
  const text = response?.ok ? await response.text() : ''
  return text ? [...new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll('symbol')] : []
}

function create(tag: string, attributes: Record<string, string | number | null>): Element {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag)
  for (const [name, value] of Object.entries(attributes)) if (value) element.setAttribute(name, `${value}`)
  return element
}

/**
 * Draws an icon from a sprite on the same origin, for pages with no server rendering. Its attributes are `icon`,
 * `src`, `size`, `tone` and `label`.
 *
 * @fires load - The icon has been drawn.
 * @fires error - The sprite could not be loaded, or it has no such icon.
 */
export class SvgIconElement extends BaseElement {
  static observedAttributes = ['icon', 'src', 'size', 'tone', 'label']

  #drawn?: Element

  async attributeChangedCallback(): Promise<void> {
    const [icon, src, size, tone, label] = SvgIconElement.observedAttributes.map((name) => this.getAttribute(name))
    const height = Number(size) || 16
    const svg = create('svg', {
      class: 'wn-icon',
      width: height,
      height,
      fill: 'currentColor',
      'data-tone': tone ?? '',
      ...(label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': 'true' }),
    })
    // The empty box keeps the icon's place while the sprite loads.
    this.replaceChildren(svg)
    this.#drawn = svg
    if (!icon) return

    const [name, pack = 'octicon'] = icon.split(':').reverse()
    const meta = document.getElementsByName(`icon-sprite:${pack}`)[0]
    const url = src || meta?.getAttribute('content')
    if (url && !sprites.has(url)) sprites.set(url, readSymbols(url))
    const symbols = (await sprites.get(url ?? '')) ?? []
    if (this.#drawn !== svg) return

    // A sprite lists an icon's drawings from the smallest up, as `name` or `name--24`.
    const drawings = symbols.filter(({ id }) => id === name || id.startsWith(`${name}--`))
    const symbol = drawings.findLast(({ id }) => (Number(id.split('--')[1]) || 16) <= height) ?? drawings[0]
    if (symbol) {
      const [, , across = 1, down = 1] = symbol.getAttribute('viewBox')?.split(/[ ,]+/).map(Number) ?? []
      svg.setAttribute('width', `${(height * across) / down}`)
      svg.append(create('use', { href: `${url}#${symbol.id}` }))
    }
    this.dispatchEvent(new Event(symbol ? 'load' : 'error'))
  }
}
