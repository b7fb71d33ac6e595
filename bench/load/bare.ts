// The yardstick: a Hono route that does nothing. Also a source that works until it is told to stop.
import { once } from 'node:events'
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { fragment } from 'winnow-ui'

const searches = { started: 0, stopped: 0 }

const endless = fragment({
  async search({ signal }) {
    searches.started++
    if (!signal?.aborted) await once(signal ?? new EventTarget(), 'abort')
    searches.stopped++
    throw signal?.reason
  },
  lookup: async () => [],
})

const app = new Hono()
  .get('/', (c) => c.text('Hello'))
  .get('/endless', endless)
  .get('/searches', (c) => c.json(searches))

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => console.log(`http://127.0.0.1:${port}`))
