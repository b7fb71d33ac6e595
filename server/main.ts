import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import { getRequestListener } from '@hono/node-server'
import { createApp } from './app.js'
import { StartError } from './start-error.js'

const HOST = '127.0.0.1'
const DEFAULT_PORT = 3000
// The longest query, 4,096 characters, can take 9 bytes for each in a URL, and comes again in Referer and from htmx.
const MAX_HEADER_BYTES = 128 * 1024

function readPort(text: string | undefined): number {
  if (!text) return DEFAULT_PORT
  if (/^\d{1,5}$/.test(text.trim()) && Number(text) <= 65535) return Number(text)
  throw new StartError(`PORT is "${text}", which is not a port. Give a number from 1 to 65535, or 0 for any free port.`)
}

function listen(server: Server, port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      const reason = { EADDRINUSE: 'is already in use', EACCES: 'is not open to this user' }[String(error.code)]
      const other = port === 3001 ? 3002 : 3001
      reject(reason ? new StartError(`Port ${port} ${reason}. Choose another, as in: PORT=${other} npm start`) : error)
    })
    server.listen(port, HOST, () => resolve((server.address() as AddressInfo).port))
  })
}

async function start(): Promise<void> {
  // The bundle runs from .cache/demo/.
  const dataFolder = process.env.DATA_DIR || fileURLToPath(new URL('../../data', import.meta.url))
  const server = createServer({ maxHeaderSize: MAX_HEADER_BYTES })
  // The port comes first, so that a taken one is reported before the load. Early requests wait for the app.
  const port = await listen(server, readPort(process.env.PORT))
  const app = createApp(dataFolder)
  server.on(
    'request',
    getRequestListener(async (request, env) => (await app).fetch(request, env)),
  )
  await app
  console.log(`The Winnow demo is at http://${HOST}:${port}`)
}

await start().catch((error: unknown) => {
  console.error(error instanceof StartError ? error.message : error)
  process.exit(1)
})
