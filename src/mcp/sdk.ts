import { WinnowError } from '../html/error.js'

const SDK = '@modelcontextprotocol/sdk'

/** Waits for a module of the SDK, which is an optional peer, and says how to add it if it is missing. */
export function fromSdk<Module>(loading: Promise<Module>): Promise<Module> {
  return loading.catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND' || !error.message.includes(`'${SDK}`)) throw error
    throw new WinnowError(
      'mcp',
      `the server needs ${SDK}, which is not installed. Add it: npm install --save-dev ${SDK}`,
    )
  })
}
