import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'
import { assets } from 'winnow-ui'
import { manual } from '../../server/docs/mount.js'

/** The demo's manual, without the databases of its other parts. */
export const app = new Hono()
  .use(assets())
  .route('/', manual)
  .use(serveStatic({ root: 'public' }))
