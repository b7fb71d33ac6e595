import { Hono } from 'hono'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { Button, IconButton, Stack } from 'winnow-ui'

/** Variants */
export const Variants = (): JSX.Element => (
  <Stack direction="row" gap="condensed" wrap>
    <Button>Preview</Button>
    <Button variant="primary">Publish</Button>
    <Button variant="danger">Delete</Button>
    <Button variant="invisible">Cancel</Button>
    <Button disabled>Merge</Button>
  </Stack>
)

/** Sizes and icons */
export const Sizes = (): JSX.Element => (
  <Stack direction="row" gap="condensed" align="center" wrap>
    <Button size="small" icon="star">
      Star
    </Button>
    <Button icon="tag" trailingIcon="triangle-down">
      Labels
    </Button>
    <Button size="large" icon="download">
      Download
    </Button>
  </Stack>
)

/** Icon buttons */
export const IconButtons = (): JSX.Element => (
  <Stack direction="row" gap="condensed">
    <IconButton icon="pencil" label="Edit the title" tooltip />
    <IconButton icon="trash" label="Delete the comment" variant="danger" />
    <IconButton icon="kebab-horizontal" label="More actions" variant="invisible" />
  </Stack>
)

/** A link with a hotkey: press g, then n */
export const LinkWithHotkey = (): JSX.Element => (
  <Button href="#new-issue" id="new-issue" variant="primary" hotkey="g n">
    New issue
  </Button>
)

/** Busy during its htmx request */
export const Busy = (): JSX.Element => (
  <Stack direction="row" gap="condensed">
    <Button hx-post="/examples/button/sync" hx-swap="none" icon="sync">
      Sync
    </Button>
    <Button variant="primary" busy>
      Saving
    </Button>
  </Stack>
)

export const routes = new Hono().post('/sync', async (c) => {
  await new Promise((resolve) => setTimeout(resolve, 1000))
  return c.body(null, 204)
})
