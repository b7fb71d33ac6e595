import { Hono } from 'hono'
import { assets } from 'winnow-ui'
import { HomePage } from '../views/home.js'
import { layout } from '../views/layout.js'
import { openCities } from './cities/database.js'
import { cityRoutes } from './cities/routes.js'
import { manual } from './docs/mount.js'
import { notFound, onError } from './errors.js'
import { guards } from './guards.js'
import { openTracker, type TrackerOptions } from './issues/database.js'
import { trackerRoutes } from './issues/routes/index.js'
import { staticFiles } from './static-files.js'

/** Opens the databases and mounts each part of the demo. */
export async function createApp(options: TrackerOptions): Promise<Hono> {
  const app = new Hono()
  app.use(assets())
  app.route('/', staticFiles)
  app.route('/', manual)
  app.use(layout, ...guards)

  app.get('/', (c) => c.render(<HomePage />, { title: 'Demo' }))
  app.route('/cities', await cityRoutes(await openCities(options.dataFolder)))
  app.route('/issues', trackerRoutes(await openTracker(options)))

  app.notFound(notFound)
  app.onError(onError)
  return app
}
