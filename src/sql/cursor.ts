import { CursorError } from '../sources/cursor-error.js'

/** The last row of a page: its tier, and its sort keys as the database wrote them. */
export interface Position {
  tier: number
  keys: (string | null)[]
}

const VERSION = 1

/** FNV-1a. It catches a cursor that was cut, mistyped or made for another search. It is not a signature. */
function checksum(text: string): string {
  let hash = 0x811c9dc5
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  return (hash >>> 0).toString(36)
}

/** `scope` names the search, so that no other accepts the cursor. */
export function writeCursor({ tier, keys }: Position, scope: string): string {
  const bytes = new TextEncoder().encode(JSON.stringify([VERSION, tier, ...keys]))
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  const body = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
  return `${body}.${checksum(body + scope)}`
}

function decode(body: string): unknown {
  try {
    const binary = atob(body.replaceAll('-', '+').replaceAll('_', '/'))
    return JSON.parse(new TextDecoder().decode(Uint8Array.from(binary, (byte) => byte.charCodeAt(0))))
  } catch {
    return undefined
  }
}

export function readCursor(cursor: string, scope: string, keyCount: number): Position {
  const [body = ''] = cursor.split('.', 1)
  const parts = cursor === `${body}.${checksum(body + scope)}` ? decode(body) : undefined
  if (!Array.isArray(parts)) throw new CursorError()
  const [version, tier, ...keys] = parts
  const hasKeys = keys.length === keyCount && keys.every((key) => key === null || typeof key === 'string')
  if (version !== VERSION || !Number.isInteger(tier) || tier < 0 || !hasKeys) throw new CursorError()
  return { tier, keys }
}
