import type { IncludeFragmentElement } from '@github/include-fragment-element/include-fragment'
import { define } from '../../browser/define.js'
import { FRAGMENT_TYPE, parseInert, type Transport } from '../../browser/fragments.js'

// GitHub's elements are imported on first use, because their modules need a DOM.

/** Fetches through the panel's `<remote-input>`, whose `aria-owns` points at an inert `<template>`. */
export const viaRemoteInput =
  (host: Element): Transport =>
  async (url, signal) => {
    await import('@github/remote-input-element')
    signal.throwIfAborted()
    const remote = host.querySelector('remote-input') as Element
    const [input, template] = remote.children as unknown as [HTMLInputElement, HTMLTemplateElement]
    // It appends `q` itself, and looks its template up by an id that a copy of the panel would share.
    input.value = url.searchParams.get('q') ?? ''
    url.searchParams.delete('q')
    template.id = `wn-${Math.random()}`
    remote.setAttribute('aria-owns', template.id)

    // It never shows its response, so the status comes from Resource Timing.
    let status: number | undefined
    const note = (entries: PerformanceEntryList): void => {
      for (const entry of entries as PerformanceResourceTiming[]) {
        if (entry.name.startsWith(url.origin + url.pathname)) status = entry.responseStatus
      }
    }
    const observer = new PerformanceObserver((list) => note(list.getEntries()))
    observer.observe({ type: 'resource' })

    const listening = new AbortController()
    return new Promise<DocumentFragment>((resolve, reject) => {
      const on = (target: EventTarget, type: string, listener: () => void): void =>
        target.addEventListener(type, listener, listening)
      on(signal, 'abort', reject)
      on(remote, 'error', reject)
      on(remote, 'remote-input-success', () => resolve(template.content))
      on(remote, 'remote-input-error', () =>
        setTimeout(() => {
          note(observer.takeRecords())
          reject(status)
        }),
      )
      // Setting `src` fetches at once, also for a query that it has fetched before, and aborts the last request.
      remote.setAttribute('src', url.href)
    }).finally(() => {
      listening.abort()
      observer.disconnect()
    })
  }

/** Fetches through an `<include-fragment>`, which checks the status and the content type. */
export const viaIncludeFragment =
  (host: Element): Transport =>
  async (url, signal) => {
    define(
      'include-fragment',
      (await import('@github/include-fragment-element/include-fragment')).IncludeFragmentElement,
    )
    const include = document.createElement('include-fragment') as IncludeFragmentElement
    let status: number | undefined
    // Without a shadow root it adds an inline style, which a strict Content Security Policy forbids.
    include.attachShadow({ mode: 'open' })
    // Lazy and hidden, it never loads or replaces itself.
    Object.assign(include, { hidden: true, loading: 'lazy', accept: FRAGMENT_TYPE, src: url })
    include.fetch = async (request) => {
      const response = await fetch(request, { signal, mode: 'same-origin' })
      status = response.status
      return response
    }
    host.append(include)
    try {
      return parseInert(await include.load())
    } catch {
      throw status
    } finally {
      include.remove()
    }
  }
