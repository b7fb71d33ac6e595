import { WinnowError } from '../html/error.js'
import { nearest } from '../text/typos.js'

/** Throws unless `value` is absent or among `allowed`. `what` names the kind of value in the message. */
export function requireOneOf(component: string, what: string, value: unknown, allowed: readonly string[]): void {
  if (value === undefined || value === null || allowed.includes(String(value))) return
  const guess = typeof value === 'string' && value.length > 3 ? nearest(value, allowed) : undefined
  const advice = guess ? `Did you mean "${guess}"?` : `Use one of ${allowed.join(', ')}.`
  throw new WinnowError(component, `there is no ${what} ${JSON.stringify(value)}. ${advice}`)
}
