import type { Context, Env, MiddlewareHandler } from 'hono'
import { isValidElement } from 'hono/jsx'
import { requestScopes, requestStorage, scopeOfRequest } from './current.js'
import { narrow } from './scope.js'
import { type Settings, withRequestSettings } from './settings.js'

/** `c.html` knows nothing of the request while it renders, unless the host has `AsyncLocalStorage`. */
function passSettingsToHtml(c: Context): void {
  const respond = c.html as (content: unknown, ...rest: unknown[]) => Response
  c.html = ((content: unknown, ...rest: unknown[]) =>
    respond(isValidElement(content) ? withRequestSettings(c, content) : content, ...rest)) as Context['html']
}

/**
 * Sets the settings of each request, over those of `configure()`. Pages and fragments get them alike.
 *
 * @example
 * app.use(requestSettings((c) => ({ locale: c.get('language') })))
 */
export function requestSettings<E extends Env = Env>(
  settings: Settings | ((c: Context<E>) => Settings | undefined | Promise<Settings | undefined>),
): MiddlewareHandler<E> {
  return async (c, next) => {
    const own = typeof settings === 'function' ? await settings(c) : settings
    const scope = narrow('requestSettings', scopeOfRequest(c), own ?? {})
    if (!requestStorage && !requestScopes.has(c)) passSettingsToHtml(c)
    requestScopes.set(c, scope)
    await (requestStorage ? requestStorage.run(scope, next) : next())
  }
}
