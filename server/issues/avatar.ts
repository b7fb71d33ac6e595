import { createHash } from 'node:crypto'
import type { Context } from 'hono'

/** A mirrored five-by-five pattern that depends on the name alone. */
export function avatar(c: Context): Response {
  const bytes = createHash('sha256')
    .update(c.req.param('login') ?? '')
    .digest()
  let path = ''
  for (let cell = 0; cell < 15; cell++) {
    const [x, y] = [cell % 3, Math.floor(cell / 3)]
    if (bytes.readUInt8(cell) % 2) path += `M${x} ${y}h1v1h-1zM${4 - x} ${y}h1v1h-1z`
  }
  const hue = bytes.readUInt16BE(16) % 360
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-1.5 -1.5 8 8"><path d="M-2-2h9v9h-9z" fill="hsl(${hue} 60% 90%)"/><path d="${path}" fill="hsl(${hue} 50% 45%)"/></svg>`
  return c.body(svg, 200, { 'Content-Type': 'image/svg+xml', 'Cache-Control': 'public, max-age=86400' })
}
