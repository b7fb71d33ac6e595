const PAUSE = 400

/** Makes a function that speaks through a live region. Of several quick calls only the last is spoken. */
export function announcer(region: Element, signal: AbortSignal): (text: string) => void {
  let timer: ReturnType<typeof setTimeout>
  signal.addEventListener('abort', () => clearTimeout(timer))
  return (text) => {
    clearTimeout(timer)
    // Emptied first, because screen readers skip text that has not changed.
    region.textContent = ''
    timer = setTimeout(() => region.append(text), PAUSE)
  }
}
