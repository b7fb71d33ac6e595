import { Hono } from 'hono'
import type { FC } from 'hono/jsx'
import { requestSettings } from 'winnow-ui'
import type { ManualPage } from 'winnow-ui/mcp'
import { onError } from '../errors.js'
import { readSwitches } from './switches.js'

export interface Examples {
  /** The examples, by the names of their exports. */
  views: Map<string, FC>
  /** Answers what they request below /examples/. */
  app: Hono
}

const loaded = new Map<string, Promise<Examples>>()

async function load(folder: string): Promise<Examples> {
  // The bundler turns this into a table of every file that fits.
  const { routes, ...views } = await import(`../../src/components/${folder}/examples.tsx`)
  const app = new Hono().use(requestSettings((c) => ({ locale: readSwitches(c).locale })))
  if (routes) app.route(`/examples/${folder}`, routes)
  // The manual's own error page needs its renderer, which this app lacks.
  app.onError((error, c) => {
    c.setRenderer((content) => c.html(content))
    return onError(error, c)
  })
  return { views: new Map(Object.entries<FC>(views)), app }
}

/** The examples of a component's page, if it has any. */
export function examplesOf(page: ManualPage | undefined): Promise<Examples> | undefined {
  if (page?.kind !== 'component' || !page.markdown.includes('<!-- example: ')) return undefined
  const examples = loaded.get(page.id) ?? load(page.id.slice('components/'.length))
  loaded.set(page.id, examples)
  return examples
}
