/** Makes a function that reports how far a load has come: on one line in a terminal, else a line for each fifth. */
export function progress(what: string, total: number): (done: number) => void {
  let shown = -1
  return (done) => {
    const line = `Loading ${what}: ${done.toLocaleString('en')} of ${total.toLocaleString('en')}`
    const fifth = Math.floor((done / total) * 5)
    if (process.stdout.isTTY) process.stdout.write(`\r${line}${done === total ? '\n' : ''}`)
    else if (fifth > shown) console.log(line)
    shown = fifth
  }
}
