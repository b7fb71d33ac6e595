/** Thrown by a source for a cursor that it did not issue. `fragment()` answers it with a 400. */
export class CursorError extends Error {
  override name = 'CursorError'

  constructor(message = 'The cursor is not one that this list issued. Start again from the first page.') {
    super(message)
  }
}
