import type { Context } from 'hono'
import { createContext, useContext } from 'hono/jsx'
import { RequestContext } from 'hono/jsx-renderer'
import { defaultScope, type Scope } from './scope.js'

interface Storage {
  getStore(): Scope | undefined
  run<Result>(scope: Scope, callback: () => Result): Result
}

interface Host {
  process?: { getBuiltinModule?(id: string): { AsyncLocalStorage?: new () => Storage } | undefined }
}

// Asked for at run time, not imported, so that the kit loads on hosts that lack it.
const AsyncLocalStorage = (globalThis as Host).process?.getBuiltinModule?.('async_hooks')?.AsyncLocalStorage

/** Follows a request through its handler, where the host can. */
export const requestStorage: Storage | undefined = AsyncLocalStorage && new AsyncLocalStorage()
export const requestScopes = new WeakMap<Context, Scope>()
export const ScopeContext = createContext<Scope | undefined>(undefined)

let appScope = defaultScope

export function setAppScope(scope: Scope): void {
  appScope = scope
}

export const scopeOfRequest = (c: Context): Scope => requestScopes.get(c) ?? requestStorage?.getStore() ?? appScope

/** The scope of the nearest provider, else the request's, else the app's. */
export function useScope(): Scope {
  const provided = useContext(ScopeContext)
  if (provided) return provided
  if (requestStorage) return requestStorage.getStore() ?? appScope
  const c = useContext(RequestContext)
  return c ? scopeOfRequest(c) : appScope
}
