import { readFile, stat } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import { IconFileError } from './error.js'

/** Limits on input, in bytes. */
export const ICON_LIMIT = 1_000_000
const SET_LIMIT = 100_000_000

export const toPath = (file: string | URL): string => (file instanceof URL ? fileURLToPath(file) : file)

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder.',
  ENOTDIR: 'it is not a folder, or a part of its path is not.',
  EEXIST: 'it is a file, and a folder is needed.',
  EISDIR: 'it is a folder, and a file is needed.',
  EACCES: 'permission is denied.',
}

/** Runs a file operation. A failure names `file` and says why. */
export async function onFile<Result>(file: string, operation: Promise<Result>): Promise<Result> {
  try {
    return await operation
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException
    throw new IconFileError(file, REASONS[code] ?? message)
  }
}

export function checkSize(file: string, size: number, limit: number): void {
  if (size <= limit) return
  throw new IconFileError(
    file,
    `it is too large: ${size.toLocaleString('en')} bytes, and the limit is ${limit / 1e6} MB.`,
  )
}

export async function readBytes(file: string, limit: number): Promise<Uint8Array> {
  checkSize(file, (await onFile(file, stat(file))).size, limit)
  return onFile(file, readFile(file))
}

/** The encoding that a byte-order mark gives, or that the zero bytes of ASCII characters betray. */
function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return undefined
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = Buffer.from(bytes.subarray(0, 300)).toString('latin1')
  const label = /^\s*(?:<\?xml[^>]*?encoding\s*=|@charset)\s*["']([\w.:-]+)/i.exec(start)?.[1]
  // A declaration that can be read one byte at a time is not in UTF-16, whatever it says.
  return /^utf-?(?:16|32)/i.test(label ?? '') ? undefined : label
}

function decodeAs(file: string, bytes: Uint8Array, encoding: string): string | undefined {
  let decoder: InstanceType<typeof TextDecoder>
  try {
    decoder = new TextDecoder(encoding.replace(/^latin-1$/i, 'latin1').replace(/^cp932$/i, 'sjis'), { fatal: true })
  } catch {
    throw new IconFileError(file, `its encoding, ${encoding}, is not one that can be read. Save it as UTF-8.`)
  }
  try {
    // Streaming avoids a shortcut in Node 20 that reads windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    return undefined
  }
}

/** Text from a file's bytes, by its byte-order mark, else its declaration, else as UTF-8. */
function decode(file: string, bytes: Uint8Array, otherwise?: () => string | undefined): string {
  const encoding = markedEncoding(bytes) ?? declaredEncoding(bytes) ?? 'UTF-8'
  const text = decodeAs(file, bytes, encoding) ?? otherwise?.()
  if (text?.includes('\0') === false) return text.replace(/^\ufeff/, '')
  throw new IconFileError(file, `it is not ${encoding} text. If it is text, save it as UTF-8.`)
}

const UTF8_CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g

/**
 * Like `decode`, for one icon. Its picture depends on the code page only if it draws text, so otherwise bytes that are
 * not UTF-8 are let through: they are in titles, comments and layer names.
 */
export function decodeIcon(file: string, bytes: Uint8Array): string {
  return decode(file, bytes, () => {
    const text = Buffer.from(bytes).toString('latin1')
    if (!/<(?:\w+:)?svg[\s>]/.test(text) || /<(?:\w+:)?text[\s>]/.test(text)) return undefined
    return text.replace(UTF8_CHARACTER, (character) => Buffer.from(character, 'latin1').toString())
  })
}

export const readText = async (file: string): Promise<string> => decode(file, await readBytes(file, SET_LIMIT))

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export function parseJson(file: string, text: string): Record<string, unknown> {
  let data: unknown
  try {
    data = JSON.parse(text)
  } catch (error) {
    throw new IconFileError(file, `it is not valid JSON: ${(error as Error).message}`)
  }
  if (isRecord(data)) return data
  throw new IconFileError(file, 'it must hold a JSON object.')
}

export const readJson = async (file: string): Promise<Record<string, unknown>> => parseJson(file, await readText(file))

/** The JSON of a file that need not exist. */
export async function readJsonIfPresent(file: string): Promise<Record<string, unknown> | undefined> {
  return (await stat(file).catch(() => undefined)) && readJson(file)
}
