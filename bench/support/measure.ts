import type { Entrant, Timing } from './types.js'

export function quantile(samples: number[], share: number): number {
  const sorted = samples.toSorted((a, b) => a - b)
  const at = (sorted.length - 1) * share
  const below = sorted[Math.floor(at)] ?? Number.NaN
  return below + ((sorted[Math.ceil(at)] ?? below) - below) * (at % 1)
}

export const median = (samples: number[]): number => quantile(samples, 0.5)

export interface Turns {
  rounds: number
  /** Rounds that come first and are dropped. */
  warmUps: number
}

/** Gives each entrant one turn a round, starting each round with the next. */
export async function interleave<Each, Sample>(
  entrants: Each[],
  { rounds, warmUps }: Turns,
  turn: (entrant: Each) => Promise<Sample>,
): Promise<[Each, Sample[]][]> {
  const results = entrants.map((entrant): [Each, Sample[]] => [entrant, []])
  for (let round = 0; round < warmUps + rounds; round++) {
    const first = round % results.length
    for (const [entrant, samples] of [...results.slice(first), ...results.slice(0, first)]) {
      const sample = await turn(entrant)
      if (round >= warmUps) samples.push(sample)
    }
  }
  return results
}

/** One figure out of each sample. */
export const timingsOf = <Sample>(results: [Entrant, Sample[]][], read: (sample: Sample) => number): Timing[] =>
  results.map(([{ name, role }, samples]) => ({ name, role, samples: samples.map(read) }))

export interface Task<Result> extends Entrant {
  work(): Result | Promise<Result>
}

export interface Race<Result> {
  rounds: number
  /** Calls in a turn: enough to outlast the clock's grain, and to pay for their own garbage. */
  calls: number
  /** Throws unless the result is right. It sees the last result of every turn. */
  check(result: Result, name: string): void
}

/** Milliseconds for one call of each task, in this process. */
export async function race<Result>(tasks: Task<Result>[], { rounds, calls, check }: Race<Result>): Promise<Timing[]> {
  const results = await interleave(tasks, { rounds, warmUps: 3 }, async ({ name, work }) => {
    let result: Result | Promise<Result> | undefined
    const start = performance.now()
    for (let call = 0; call < calls; call++) {
      result = work()
      if (result instanceof Promise) result = await result
    }
    const time = (performance.now() - start) / calls
    check(result as Result, name)
    return time
  })
  return timingsOf(results, (time) => time)
}

export const scaled = (timings: Timing[], factor: number): Timing[] =>
  timings.map((timing) => ({ ...timing, samples: timing.samples.map((sample) => sample * factor) }))
