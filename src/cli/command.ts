export interface Flag {
  /** What its value is called in the help. A flag without one is a switch. */
  value?: string
  help: string
  /** It may be given more than once. */
  multiple?: boolean
}

/** The flags that a person gave. */
export interface Flags {
  has(name: string): boolean
  get(name: string): string | undefined
  all(name: string): string[]
}

export interface Command {
  /** What follows the command's name in the help, such as `FILE...`. */
  usage: string
  summary: string
  flags: Record<string, Flag>
  /** Fails by throwing. It imports what is slow to load, such as SVGO, so that the other commands start quickly. */
  run(operands: string[], flags: Flags): Promise<void>
}

/** The command line is wrong. The message says how, and the exit code is 2. */
export class UsageError extends Error {}
