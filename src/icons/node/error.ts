/** An icon file or pack that cannot be read. The message starts with the file's name. */
export class IconFileError extends Error {
  override name = 'IconFileError'

  constructor(
    readonly file: string,
    reason: string,
  ) {
    super(`${file}: ${reason}`)
  }
}

/** Hears of what was left out of a file, or may not show as it did. The message starts with the file's name. */
export type Warn = (message: string) => void
