import { Hono } from 'hono'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { fragment, IconPicker, iconSource } from 'winnow-ui'

export const routes = new Hono().get('/icons', fragment(iconSource()))

/** A grid */
export const Grid = (): JSX.Element => (
  <IconPicker name="project-icon" value="octicon:rocket" src="/examples/icon-picker/icons" />
)

/** A list with names */
export const List = (): JSX.Element => (
  <IconPicker name="team-icon" title="Team icon" layout="list" src="/examples/icon-picker/icons" />
)
