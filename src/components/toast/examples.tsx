import { Hono } from 'hono'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { Button, Stack, Toast, Toasts, toast } from 'winnow-ui'

/** Sent by an htmx response */
export const Sent = (): JSX.Element => (
  <>
    <Button hx-post="/examples/toast/save">Save</Button>
    <Toasts />
  </>
)

/** The four variants, shown in place */
export const Variants = (): JSX.Element => (
  <Stack gap="condensed">
    <Toast>The export has started.</Toast>
    <Toast variant="success">The label was saved.</Toast>
    <Toast variant="warning">Two rows were skipped.</Toast>
    <Toast variant="critical">The import failed.</Toast>
  </Stack>
)

export const routes = new Hono().post('/save', (c) => {
  toast(c, 'The label was saved.', { variant: 'success' })
  return c.body(null, 204)
})
