import { parseArgs } from 'node:util'

export interface Flags<Name> {
  has(name: Name): boolean
  text(name: Name): string | undefined
  /** A whole number from 1 to `most`, if the flag was given. */
  count(name: Name, most: number): number | undefined
}

export function stop(message: string): never {
  console.error(message)
  process.exit(2)
}

export function readFlags<Name extends string>(usage: string, types: Record<Name, 'string' | 'boolean'>): Flags<Name> {
  const entries = Object.entries<'string' | 'boolean'>({ ...types, help: 'boolean' })
  let values: Record<string, unknown>
  try {
    values = parseArgs({ options: Object.fromEntries(entries.map(([name, type]) => [name, { type }])) }).values
  } catch (error) {
    stop(`${(error as Error).message}\n\n${usage}`)
  }
  if (values.help) {
    console.log(usage)
    process.exit(0)
  }
  return {
    has: (name) => name in values,
    text: (name) => values[name] as string | undefined,
    count(name, most) {
      if (!(name in values)) return undefined
      const count = Number(values[name])
      return Number.isInteger(count) && count >= 1 && count <= most
        ? count
        : stop(`--${name} is "${values[name]}". Give a whole number from 1 to ${most}.`)
    },
  }
}
