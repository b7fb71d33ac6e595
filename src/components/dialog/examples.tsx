import { Hono } from 'hono'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { Button, Checkbox, ConfirmDialog, Dialog, Field, Stack, TextInput } from 'winnow-ui'

/** With a form and a footer */
export const Basic = (): JSX.Element => (
  <>
    <Button command="show-modal" commandfor="rename-dialog">
      Rename
    </Button>
    <Dialog
      id="rename-dialog"
      title="Rename the project"
      description="Old links keep working."
      footer={
        <>
          <Button command="close" commandfor="rename-dialog">
            Cancel
          </Button>
          <Button type="submit" form="rename-form" variant="primary">
            Rename
          </Button>
        </>
      }
    >
      <form id="rename-form" method="dialog">
        <Field label="New name">
          <TextInput name="new-name" autofocus />
        </Field>
      </form>
    </Dialog>
  </>
)

/** A drawer */
export const Drawer = (): JSX.Element => (
  <>
    <Button command="show-modal" commandfor="columns-drawer">
      Columns
    </Button>
    <Dialog id="columns-drawer" title="Columns" variant="drawer" size="small">
      <Stack gap="condensed">
        <Checkbox name="column-author" label="Author" checked />
        <Checkbox name="column-updated" label="Last update" />
      </Stack>
    </Dialog>
  </>
)

/** A confirmation */
export const Confirmation = (): JSX.Element => (
  <>
    <Button variant="danger" command="show-modal" commandfor="delete-dialog">
      Delete the label
    </Button>
    <ConfirmDialog
      id="delete-dialog"
      title="Delete “bug”?"
      confirmLabel="Delete"
      confirmButton={{ 'hx-delete': '/examples/dialog/label' }}
      danger
    >
      It is removed from 12 issues. This cannot be undone.
    </ConfirmDialog>
  </>
)

/** With its body loaded by htmx */
export const Loaded = (): JSX.Element => (
  <>
    <Button command="show-modal" commandfor="time-dialog">
      Server time
    </Button>
    <Dialog id="time-dialog" title="Server time" src="/examples/dialog/time" reload />
  </>
)

export const routes = new Hono()
  .get('/time', (c) => c.html(<p>It is {new Date().toUTCString()}.</p>))
  .delete('/label', (c) => c.body(null, 204))
