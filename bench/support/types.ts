export interface Options {
  rounds: number | undefined
  million: boolean
}

/** A `reference` gives the scale, such as a floor, and is left out of the ratio. */
export type Role = 'winnow' | 'peer' | 'reference'

export interface Entrant {
  name: string
  role: Role
}

export interface Timing extends Entrant {
  samples: number[]
}

/** One piece of work, done by each contestant. */
export interface Comparison {
  title: string
  unit: 'ms' | 'µs' | 'MB' | 'kB'
  timings: Timing[]
  /** The same at a tenth of the size. */
  tenth?: Timing[]
  /** The most that Winnow may take, as a share of the best peer. */
  target?: number
  /** Whether the chart shows it. */
  isHeadline?: boolean
}

export interface Table {
  title: string
  head: string[]
  rows: string[][]
}

export type Section = Comparison | Table

export type Suite = (options: Options) => Promise<Section[]>
