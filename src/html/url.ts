import { WinnowError } from './error.js'

// `js:` is htmx's own way to run code from a URL attribute. An image is the only harmless `data:` URL.
const RUNS_CODE = /^(?:javascript:|vbscript:|js:|data:(?!image\/))/i
// biome-ignore lint/suspicious/noControlCharactersInRegex: browsers skip these when they read a URL's scheme
const SKIPPED = /^[\x00-\x20]+|[\t\n\r]/g

/** Whether following or loading `url` runs no code. */
export const isSafeUrl = (url: string): boolean => !RUNS_CODE.test(url.replace(SKIPPED, ''))

/** Returns `url`, or throws if it would run code. */
export function requireSafeUrl(component: string, name: string, url: string): string {
  if (isSafeUrl(url)) return url
  throw new WinnowError(
    component,
    `\`${name}\` is a javascript: URL or another that runs code. Give a path or a web URL.`,
  )
}
