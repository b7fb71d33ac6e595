// Making an `Intl` formatter costs far more than using one. Keys may come from requests, so the cache has a limit.
const MOST_CACHED = 200
const cache = new Map<string, unknown>()

/** A shared `Intl` formatter for a locale and options. */
export function formatter<Formatter, Options>(
  Kind: new (locale: string, options?: Options) => Formatter,
  locale: string,
  options?: NoInfer<Options>,
): Formatter {
  const key = `${Kind.name} ${locale} ${JSON.stringify(options)}`
  if (!cache.has(key)) {
    if (cache.size >= MOST_CACHED) cache.clear()
    cache.set(key, new Kind(locale, options))
  }
  return cache.get(key) as Formatter
}
