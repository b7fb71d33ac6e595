import { Hono } from 'hono'
import { assets } from 'winnow-ui'
import { HomePage } from '../views/home.js'
import { layout } from '../views/layout.js'
import { openCities } from './cities/database.js'
import { cityRoutes } from './cities/routes.js'
import { notFound, onError } from './errors.js'
import { guards } from './guards.js'
import { staticFiles } from './static-files.js'

/** Opens the databases in `dataFolder` and mounts each part of the demo. */
export async function createApp(dataFolder: string): Promise<Hono> {
  const app = new Hono()
  app.use(assets())
  app.route('/', staticFiles)
  app.use(layout, ...guards)

  app.get('/', (c) => c.render(<HomePage />, { title: 'Demo' }))
  app.route('/cities', await cityRoutes(await openCities(dataFolder)))

  app.notFound(notFound)
  app.onError(onError)
  return app
}
