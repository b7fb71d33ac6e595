const QUIET_START = 1000

// A terminal's progress line is rewritten in place, so anything else clears it first.
const clearLine = (): string => (process.stderr.isTTY ? '\r\x1b[K' : '')

/** Everything but a command's result goes to standard error. */
export function tell(message: string): void {
  process.stderr.write(`${clearLine()}${message}\n`)
}

export const warn = (message: string): void => tell(`Warning: ${message}`)

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`

/** Shows how far a run is, if it has 200 steps or takes a second: at each tenth, and more often in a terminal. */
export function progress(verb: string): (done: number, total: number) => void {
  const started = Date.now()
  let shown = 0
  return (done, total) => {
    if (total < 200 && Date.now() - started < QUIET_START) return
    const step = Math.floor((done / total) * (process.stderr.isTTY ? 100 : 10))
    if (step === shown) return
    shown = step
    const line = `${verb} ${done}/${total}`
    if (!process.stderr.isTTY) tell(line)
    else process.stderr.write(clearLine() + (done < total ? line : ''))
  }
}
