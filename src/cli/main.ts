#!/usr/bin/env node
import { readFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { nearest } from '../text/typos.js'
import { type Command, type Flags, UsageError } from './command.js'
import { iconsBuild } from './icons-build.js'
import { iconsClean } from './icons-clean.js'
import { iconsSearch } from './icons-search.js'
import { mcp } from './mcp.js'
import { tell } from './report.js'

const COMMANDS: Record<string, Command> = {
  'icons build': iconsBuild,
  'icons clean': iconsClean,
  'icons search': iconsSearch,
  mcp,
}

function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length))
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n')
}

function overview(): string {
  const rows = Object.entries(COMMANDS).map(([name, { usage, summary }]): [string, string] => [
    `${name} ${usage}`,
    summary,
  ])
  return `Usage: winnow COMMAND\n\n${columns(rows)}\n\nAdd --help to a command for its flags. --version prints the version.`
}

function helpOf(name: string, { usage, summary, flags }: Command): string {
  const rows = Object.entries(flags).map(([flag, { value = '', help }]): [string, string] => [
    `--${flag} ${value}`,
    help,
  ])
  return `Usage: winnow ${name} ${usage}\n\n${summary}\n\n${columns([...rows, ['--help', 'Show this.']])}`
}

const didYouMean = (guess: string | undefined): string => (guess ? ` Did you mean "${guess}"?` : '')

function parse(args: string[], { flags }: Command): [string[], Flags] {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' } as const]),
  )
  const { positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true })
  const given = new Map<string, string[]>()
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const { name, rawName, value, inlineValue } = token
    const flag = Object.hasOwn(flags, name) ? flags[name] : undefined
    const known = Object.keys(flags).map((each) => `--${each}`)
    if (!flag) throw new UsageError(`there is no flag ${rawName}.${didYouMean(nearest(rawName, known))}`)
    if (flag.value && (!value || (!inlineValue && value.startsWith('--'))))
      throw new UsageError(`${rawName} needs a value: ${rawName} ${flag.value}.`)
    if (!flag.value && value !== undefined) throw new UsageError(`${rawName} takes no value.`)
    if (flag.value && !flag.multiple && given.has(name)) throw new UsageError(`${rawName} is given twice.`)
    given.set(name, [...(given.get(name) ?? []), value ?? ''])
  }
  const all = (name: string): string[] => given.get(name) ?? []
  return [positionals, { all, get: (name) => all(name)[0], has: (name) => given.has(name) }]
}

async function main(args: string[]): Promise<void> {
  const wantsHelp = args[0] === 'help' || args.includes('--help') || args.includes('-h')
  const words = args[0] === 'help' ? args.slice(1) : args
  const entry = Object.entries(COMMANDS).find(([name]) => name.split(' ').every((word, at) => word === words[at]))
  if (entry) {
    const [name, command] = entry
    if (wantsHelp) return console.log(helpOf(name, command))
    return command.run(...parse(words.slice(name.split(' ').length), command))
  }
  if (wantsHelp) return console.log(overview())
  if (args[0] === '--version' || args[0] === '-v')
    return console.log(JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version)
  const asked = args.slice(0, 2).join(' ')
  const problem = asked ? `"${asked}" is not a command.` : 'a command is missing.'
  throw new UsageError(`${problem}${didYouMean(nearest(asked, Object.keys(COMMANDS)))}\n\n${overview()}`)
}

// The reader has seen enough, as in `winnow icons search arrow | head`.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

main(process.argv.slice(2)).catch((error: Error) => {
  tell(`winnow: ${error.message}`)
  process.exitCode = error instanceof UsageError ? 2 : 1
})
