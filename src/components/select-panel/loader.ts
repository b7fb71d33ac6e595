import { loadItemList } from '../../browser/fragments.js'
import { rowsIn } from '../../browser/rows.js'
import { MAX_LOCAL_ROWS, MAX_PAGE_SIZE } from '../../sources/limits.js'
import { viaIncludeFragment, viaRemoteInput } from './transports.js'

export interface Page {
  elements: HTMLElement[]
  next?: string
  total?: string
}

/** One page of a remote list. */
export async function loadPage(
  host: Element,
  src: string,
  signal: AbortSignal,
  q: string,
  cursor?: string,
): Promise<Page> {
  const root = await loadItemList(viaRemoteInput(host), src, { q, cursor }, signal)
  return { ...root.dataset, elements: rowsIn(root) }
}

/** Every page of an eventually-local list, as one. */
export async function loadEveryPage(host: Element, src: string, signal: AbortSignal): Promise<Page> {
  const elements: HTMLElement[] = []
  let cursor: string | undefined
  let count = 0
  do {
    const root = await loadItemList(viaIncludeFragment(host), src, { cursor, limit: `${MAX_PAGE_SIZE}` }, signal)
    const rows = rowsIn(root)
    elements.push(...rows)
    cursor = root.dataset.next
    // An empty page counts as a full one, so that a route that never ends is given up on.
    count += rows.length || (cursor ? MAX_PAGE_SIZE : 0)
    if (count > MAX_LOCAL_ROWS || Number(root.dataset.total) > MAX_LOCAL_ROWS) {
      throw console.error(`SelectPanel: ${src} has over 20,000 rows. Use fetchStrategy="remote".`)
    }
  } while (cursor)
  return { elements }
}
