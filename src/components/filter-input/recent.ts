import type { Parts } from './setup.js'

/** Version 1 of what `localStorage` holds under `winnow:recent:<store>`. */
interface Stored {
  version: number
  searches: string[]
  off?: boolean
}

const MOST_SEARCHES = 5

export interface Recent {
  /** What stands before and after the suggestions while the input is empty. */
  rows(): [before: Node[], after: Node[]]
  remember(text: string): void
  /** Does what a row other than a search says: `clear`, `stop` or `resume`. */
  act(action: string): void
}

/** The person's last searches. Storage that is blocked, full or corrupt reads as empty. */
export function recentSearches({ host, input }: Parts): Recent {
  const template = host.querySelector<HTMLTemplateElement>('.wn-filter-recent')
  const key = (): string => `winnow:recent:${host.dataset.recentStore || `${location.pathname}?${input.name}`}`

  function read(): Stored {
    try {
      const { version, searches, off } = JSON.parse(localStorage[key()]) as Stored
      // What a later release wrote is neither read nor overwritten.
      if (version > 1) return { version, searches: [] }
      if (version === 1) return { version, off, searches: searches.filter((text) => text.trim()) }
    } catch {}
    return { version: 1, searches: [] }
  }

  function write(searches: string[], off?: boolean): void {
    try {
      if (template && read().version === 1) localStorage[key()] = JSON.stringify({ version: 1, searches, off })
    } catch {}
  }

  return {
    rows() {
      if (!template) return [[], []]
      const { searches, off } = read()
      const [group, resume] = (template.content.cloneNode(true) as DocumentFragment).children
      const pattern = group?.children[1]
      pattern?.replaceWith(
        ...searches.map((text) => {
          const row = pattern.cloneNode(true) as HTMLElement
          row.dataset.value = text
          row.lastElementChild?.append(text)
          return row
        }),
      )
      return off ? [[], [resume as Node]] : [searches.length ? [group as Node] : [], []]
    },
    remember(text) {
      const { searches, off } = read()
      if (text && !off) write([...new Set([text, ...searches])].slice(0, MOST_SEARCHES))
    },
    act: (action) => write([], action === 'stop'),
  }
}
