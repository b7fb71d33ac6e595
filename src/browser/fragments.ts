const TIMEOUT = 10_000
const TYPING_INTERVAL = 150

export const FRAGMENT_TYPE = 'text/fragment+html'

/** Gets a response's content, parsed but inert. It rejects with the HTTP status where there is one. */
export type Transport = (url: URL, signal: AbortSignal) => Promise<DocumentFragment>

/** Parses HTML inside a `<template>`, where nothing runs or loads. */
export function parseInert(html: string): DocumentFragment {
  const template = document.createElement('template')
  template.innerHTML = html
  return template.content
}

/** A transport on plain `fetch`. */
export async function fetchFragment(url: URL, signal: AbortSignal, init?: RequestInit): Promise<DocumentFragment> {
  const response = await fetch(url, { signal, mode: 'same-origin', headers: { accept: FRAGMENT_TYPE }, ...init })
  if (!response.ok) throw response.status
  return parseInert(await response.text())
}

/**
 * Loads `src` with `params` and gives the root of its `ItemList`. Rejects when `src` is on another origin, the answer
 * is anything else or takes too long, or `signal` aborts: so a caller checks `signal.aborted` before it shows an error.
 */
export function loadItemList(
  transport: Transport,
  src: string,
  params: Record<string, string | undefined>,
  signal: AbortSignal,
): Promise<HTMLElement> {
  return new Promise((resolve, reject) => {
    const url = new URL(src, document.baseURI)
    for (const [name, value] of Object.entries(params)) if (value !== undefined) url.searchParams.set(name, value)
    if (url.origin !== location.origin) throw new Error(`${url} is on another origin`)
    signal.throwIfAborted()
    const request = new AbortController()
    const stop = (): void => reject(request.abort())
    const timer = setTimeout(stop, TIMEOUT)
    signal.addEventListener('abort', stop)
    transport(url, request.signal)
      .then(({ children: [root, more] }) =>
        root?.matches('.wn-item-list') && !more ? resolve(root as HTMLElement) : reject(),
      )
      .catch(reject)
      .finally(() => {
        clearTimeout(timer)
        signal.removeEventListener('abort', stop)
      })
  })
}

/** Makes a function that runs its first task at once, and of those that follow closely only the latest. */
export function coalescer(): (task: () => void) => void {
  let timer: ReturnType<typeof setTimeout>
  let free = 0
  return (task) => {
    const run = (): void => {
      free = performance.now() + TYPING_INTERVAL
      task()
    }
    const wait = free - performance.now()
    clearTimeout(timer)
    if (wait > 0) timer = setTimeout(run, wait)
    else run()
  }
}
