/** A reason for not starting that the person can put right. It is printed without a stack. */
export class StartError extends Error {
  override name = 'StartError'
}
