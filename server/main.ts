import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { getRequestListener } from '@hono/node-server'
import { createApp } from './app.js'
import { StartError } from './start-error.js'

const HOST = '127.0.0.1'
const DEFAULT_PORT = 3000
// The longest query, 4,096 characters, can take 9 bytes for each in a URL, and comes again in Referer and from htmx.
const MAX_HEADER_BYTES = 128 * 1024
const MAX_ISSUES = 10_000_000

function readPort(text: string | undefined): number {
  if (!text) return DEFAULT_PORT
  if (/^\d{1,5}$/.test(text.trim()) && Number(text) <= 65535) return Number(text)
  throw new StartError(`PORT is "${text}", which is not a port. Give a number from 1 to 65535, or 0 for any free port.`)
}

function readIssueCount(): number | undefined {
  const usage = 'Give the number of generated issues, as in: npm start -- --issues=1000000'
  let text: string | undefined
  try {
    text = parseArgs({ options: { issues: { type: 'string' } } }).values.issues
  } catch (error) {
    throw new StartError(`${(error as Error).message}\nThe only flag is --issues. ${usage}`)
  }
  if (text === undefined) return undefined
  const digits = text.replace(/[,_]/g, '')
  if (/^\d+$/.test(digits) && Number(digits) <= MAX_ISSUES) return Number(digits)
  throw new StartError(`--issues is "${text}", not a whole number up to ${MAX_ISSUES.toLocaleString('en')}. ${usage}`)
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
  const issues = readIssueCount()
  const server = createServer({ maxHeaderSize: MAX_HEADER_BYTES })
  // The port comes first, so that a taken one is reported before the load. Early requests wait for the app.
  const port = await listen(server, readPort(process.env.PORT))
  const app = createApp({ dataFolder, issues, databaseUrl: process.env.DATABASE_URL })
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
