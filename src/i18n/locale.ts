export interface LocaleFacts {
  /** The canonical BCP 47 tag. */
  tag: string
  dir: 'ltr' | 'rtl'
  /** The tags to take strings from, the most general first: `en`, `de`, `de-AT`. */
  fallbacks: string[]
}

const RIGHT_TO_LEFT = new Set(['Adlm', 'Arab', 'Hebr', 'Mand', 'Mend', 'Nkoo', 'Rohg', 'Samr', 'Syrc', 'Thaa', 'Yezi'])
// Tags may come from requests, so the cache has a limit.
const MOST_CACHED = 500
const cache = new Map<string, LocaleFacts>()

function parse(tag: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(tag.replaceAll('_', '-'))
  } catch {
    return undefined
  }
}

/** What follows from a language tag, or `undefined` if it is malformed. */
export function describeLocale(tag: string): LocaleFacts | undefined {
  const cached = cache.get(tag)
  if (cached) return cached
  const locale = parse(tag)
  if (!locale) return undefined

  const { language, region, baseName } = locale
  // The likely script takes zh-TW to a catalogue for zh-Hant.
  const script = locale.maximize().script ?? ''
  const tags = ['en', language, script && `${language}-${script}`, region && `${language}-${region}`, baseName]
  const facts: LocaleFacts = {
    tag: locale.toString(),
    dir: RIGHT_TO_LEFT.has(script) ? 'rtl' : 'ltr',
    fallbacks: [...new Set(tags)].filter((each): each is string => Boolean(each)),
  }
  if (cache.size >= MOST_CACHED) cache.clear()
  cache.set(tag, facts)
  return facts
}
