const PAUSE = 400

/** A function puts off the wording until it is spoken. A page's first use of `Intl` can take 25 ms. */
export type Speech = string | (() => string)

/** Makes a function that speaks through a live region. Of several quick calls only the last is spoken. */
export function announcer(region: Element, signal: AbortSignal): (text: Speech) => void {
  let timer: ReturnType<typeof setTimeout>
  signal.addEventListener('abort', () => clearTimeout(timer))
  return (text) => {
    clearTimeout(timer)
    // Emptied first, because screen readers skip text that has not changed.
    region.textContent = ''
    timer = setTimeout(() => region.append(typeof text === 'string' ? text : text()), PAUSE)
  }
}
