/** A mistake in how the kit is used. The message names the component and says what to do. */
export class WinnowError extends Error {
  override name = 'WinnowError'

  constructor(component: string, message: string) {
    super(`${component}: ${message}`)
  }
}
