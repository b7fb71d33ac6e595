import { Agent, request } from 'node:http'

export const CONNECTIONS = 100
// Ends a phase early on a machine that is fast enough to get there.
const MOST_REQUESTS = 200_000
const TIMEOUT = 30_000

export interface Answer {
  status: number
  location: string | undefined
  body: string
}

export interface Call {
  path: string
  /** A URL-encoded form, which makes the request a POST. */
  form?: string
  /** Hangs up this many milliseconds after the request has been written. */
  abortAfter?: number
  /** The server may close the connection while the request is still being written. */
  mayBeCutOff?: boolean
  accepts(answer: Answer): boolean
}

export interface Outcome {
  seconds: number
  /** Milliseconds, for each request that was answered. */
  latencies: number[]
  aborted: number
  serverErrors: number
  /** Wrong answers and broken connections, 5xx included. */
  faults: string[]
}

/** Gives no answer if the client hung up first. */
function send(origin: string, agent: Agent, { path, form, abortAfter }: Call): Promise<Answer | undefined> {
  return new Promise((resolve, reject) => {
    const headers = form === undefined ? {} : { 'Content-Type': 'application/x-www-form-urlencoded' }
    const method = form === undefined ? 'GET' : 'POST'
    let timer: NodeJS.Timeout | undefined
    const outgoing = request(origin + path, { agent, method, headers, timeout: TIMEOUT }, (response) => {
      const chunks: Buffer[] = []
      response.on('data', (chunk) => chunks.push(chunk)).on('error', reject)
      response.on('end', () => {
        clearTimeout(timer)
        resolve({
          status: response.statusCode ?? 0,
          location: response.headers.location,
          body: `${Buffer.concat(chunks)}`,
        })
      })
    })
    outgoing.on('error', reject).on('timeout', () => outgoing.destroy(new Error('no answer in time')))
    outgoing.end(form, () => {
      if (abortAfter === undefined) return
      timer = setTimeout(() => {
        resolve(undefined)
        outgoing.destroy()
      }, abortAfter)
    })
  })
}

/** Keeps every connection busy for `seconds`: each sends its next call as soon as the last is answered. */
export async function drive(origin: string, seconds: number, next: (count: number) => Call): Promise<Outcome> {
  const outcome: Outcome = { seconds, latencies: [], aborted: 0, serverErrors: 0, faults: [] }
  const agents = Array.from({ length: CONNECTIONS }, () => new Agent({ keepAlive: true, maxSockets: 1 }))
  // Node accepts one connection for each turn of its event loop, so a busy server would take seconds to reach all of them.
  await Promise.all(agents.map((agent) => send(origin, agent, { path: '/favicon.svg', accepts: () => true })))
  const start = performance.now()
  let count = 0

  async function connection(agent: Agent): Promise<void> {
    while (performance.now() - start < seconds * 1000 && count < MOST_REQUESTS) {
      const call = next(count++)
      const fault = (what: unknown): unknown => outcome.faults.push(`${call.path.slice(0, 80)}: ${what}`)
      const sent = performance.now()
      try {
        const answer = await send(origin, agent, call)
        if (!answer) outcome.aborted++
        else {
          outcome.latencies.push(performance.now() - sent)
          if (answer.status >= 500) outcome.serverErrors++
          if (answer.status >= 500 || !call.accepts(answer)) fault(`${answer.status} ${answer.body.slice(0, 80)}`)
        }
      } catch (error) {
        const isCutOff = /^(?:EPIPE|ECONNRESET)$/.test(`${(error as NodeJS.ErrnoException).code}`)
        if (!call.mayBeCutOff || !isCutOff) fault(error)
      }
    }
    agent.destroy()
  }

  await Promise.all(agents.map(connection))
  return { ...outcome, seconds: (performance.now() - start) / 1000 }
}
