const ID_OR_REFERENCE = / id="|href="#|url\(#/g

let stem = ''
let count = 0

/** An id that no other page or fragment has. The random part tells apart the processes that serve one app. */
export function uniqueId(): string {
  stem ||= `wn${Math.random().toString(36).slice(2, 10)}`
  return `${stem}${(count++).toString(36)}`
}

export const hasIds = (body: string): boolean => body.includes(' id="')

/** Puts `prefix` before each id in a drawing's body, and before each reference to one. */
export const prefixIds = (body: string, prefix: string): string =>
  body.replace(ID_OR_REFERENCE, (start) => `${start}${prefix}-`)
