import type { Parts } from './setup.js'

interface Htmx {
  ajax(method: string, url: string, options: object): Promise<void>
}

interface SwapDetail {
  tasks: { type: string; fragment: DocumentFragment }[]
}

export interface AutoUpdate {
  /** Updates the results after `delay` ms, unless they are up to date. Without a delay, it calls that off. */
  later(delay?: number): void
  /**
   * Updates the results for a query that the person has finished. Says whether it could. With `orSubmit`, an answer
   * without results makes the form submit, so that the person sees what the server has to say.
   */
  now(orSubmit?: boolean): boolean
  /** Takes the results to be those of the present text, and drops any that are on their way. */
  reset(): void
}

/** Whether two texts differ only in how much of the last word has been typed. */
const sameWord = (a: string, b: string): boolean =>
  !!a && !!b && (a.startsWith(b) || b.startsWith(a)) && a.split(' ').length === b.split(' ').length

/** Gets the form's page through htmx and takes the results from it. */
export function autoUpdate({ host, input, signal }: Parts): AutoUpdate {
  let timer: ReturnType<typeof setTimeout>
  let sent = input.defaultValue.trim()
  let finished = false
  let submits: boolean | undefined
  // The text of the current history entry, if it was left there in the middle of typing.
  let draft = ''

  // The style sheet then shows the alert that the server has rendered.
  const report = (failed: boolean): boolean => host.toggleAttribute('data-failed', failed)

  function send(isFinished: boolean, orSubmit?: boolean): boolean {
    const { htmx } = window as { htmx?: Htmx }
    const [target, ...others] = host.dataset.autoUpdate?.split(',') ?? []
    const { name } = input
    // The fields of a form that posts do not belong in a URL.
    const form = input.form?.matches('[method=post i]') ? null : input.form
    clearTimeout(timer)
    if (!htmx || !target || !document.querySelector(target)) return false
    const url = new URL(form?.getAttribute('action') || location.href, document.baseURI)
    if (form) url.search = `${new URLSearchParams(new FormData(form) as never)}`
    sent = input.value.trim()
    url.searchParams.set(name, sent)
    finished = isFinished
    submits = orSubmit
    // Back then goes a word at a time, and not a letter.
    const history = sameWord(draft, sent) || url.href === location.href ? 'replace' : 'push'
    const options = { source: host, target, select: target, selectOOB: `${others}`, swap: 'outerHTML' }
    htmx.ajax('GET', url.href, { ...options, [history]: 'true' })
    return true
  }

  host.addEventListener(
    'htmx:before:swap',
    (event) => {
      const { tasks } = (event as CustomEvent<SwapDetail>).detail
      // An error or a login page has no results, and htmx would put nothing in their place.
      if (!tasks.some(({ type, fragment }) => type === 'main' && fragment.firstChild)) {
        event.preventDefault()
        report(true)
        if (submits) input.form?.requestSubmit()
        return
      }
      report(false)
      draft = finished ? '' : sent
      // Where the results surround the input, this one stays, with all that has been typed since.
      for (const { fragment } of tasks) {
        const twin = fragment.querySelector(`filter-input:has([name="${CSS.escape(input.name)}"])`)
        twin?.setAttribute('hx-preserve', '')
        if (twin) twin.id = host.id ||= `wn${Math.random()}`
      }
    },
    { signal },
  )
  // A lost connection or a time-out. A request that a later one replaced fires nothing.
  host.addEventListener('htmx:error', () => report(true), { signal })
  signal.addEventListener('abort', () => clearTimeout(timer))

  return {
    later(delay) {
      clearTimeout(timer)
      if (delay && input.value.trim() !== sent) timer = setTimeout(send, delay, false)
    },
    now: (orSubmit) => send(true, orSubmit),
    reset() {
      host.dispatchEvent(new Event('htmx:abort'))
      sent = input.value.trim()
      draft = ''
      report(false)
    },
  }
}
