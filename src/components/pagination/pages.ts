const SLOTS = 7

/** The page numbers to show, with `null` for a gap. Their count stays the same, so the links hold still while paging. */
export function pagesAround(page: number, last: number): (number | null)[] {
  if (last <= SLOTS) return Array.from({ length: last }, (_, index) => index + 1)
  const middle = Math.min(Math.max(page, 4), last - 3)
  return [1, middle === 4 ? 2 : null, middle - 1, middle, middle + 1, middle === last - 3 ? last - 1 : null, last]
}

/** `url` with one query parameter set, and the rest kept. */
export function withParameter(url: string, name: string, value: number): string {
  const [, path = '', query = '', hash = ''] = /^([^?#]*)([^#]*)(.*)$/s.exec(url) ?? []
  const parameters = new URLSearchParams(query)
  parameters.set(name, String(value))
  return `${path}?${parameters}${hash}`
}
