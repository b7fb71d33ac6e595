import { chmod, realpath, rename, rm, stat, writeFile } from 'node:fs/promises'
import { buffer } from 'node:stream/consumers'
import { IconFileError } from '../icons/node/error.js'
import { ICON_LIMIT, onFile, readBytes } from '../icons/node/read.js'
import { type Command, UsageError } from './command.js'
import { count, progress, tell, warn } from './report.js'

/** Writes each new text beside its file before any file is replaced, so that a failed write changes nothing. */
async function replaceAll(texts: Map<string, string>): Promise<void> {
  const drafts = new Map<string, string>()
  try {
    for (const [file, text] of texts) {
      const target = await onFile(file, realpath(file))
      const draft = `${target}.${process.pid}.tmp`
      drafts.set(target, draft)
      await onFile(file, writeFile(draft, text))
      await onFile(file, chmod(draft, (await stat(target)).mode))
    }
    for (const [target, draft] of drafts) await onFile(target, rename(draft, target))
  } finally {
    for (const draft of drafts.values()) await rm(draft, { force: true })
  }
}

export const iconsClean: Command = {
  usage: 'FILE...',
  summary: 'Print SVG files cleaned and made small. "-" is standard input.',
  flags: {
    write: { help: 'Replace the files. If any is broken, none is changed.' },
    'keep-colors': { help: 'Do not give icons of one colour currentColor.' },
  },
  async run(files, flags) {
    if (files.length === 0) throw new UsageError('icons clean needs at least one FILE.')
    if (flags.has('write') && files.includes('-')) throw new UsageError('--write cannot replace standard input.')
    const { cleanSvg } = await import('../icons/node/clean.js')
    const onProgress = progress('Cleaning')
    const texts = new Map<string, string>()
    let failures = 0
    for (const [index, file] of files.entries()) {
      try {
        const bytes = file === '-' ? await buffer(process.stdin) : await readBytes(file, ICON_LIMIT)
        const name = file === '-' ? 'standard input' : file
        texts.set(file, `${cleanSvg(bytes, { file: name, keepColors: flags.has('keep-colors'), onWarning: warn })}\n`)
      } catch (error) {
        if (!(error instanceof IconFileError)) throw error
        tell(error.message)
        failures++
      }
      onProgress(index + 1, files.length)
    }
    if (failures > 0) throw new Error(`${count(failures, 'file')} could not be cleaned, so nothing was written.`)
    if (!flags.has('write')) return void process.stdout.write(files.map((file) => texts.get(file)).join(''))
    await replaceAll(texts)
    tell(`Cleaned ${count(texts.size, 'file')}.`)
  },
}
